import { Argument, type Command } from 'commander';
import { subgraphNames } from '../../platform/graphql/sdl.ts';
import { settingsOf, withServerFlags } from './flags.ts';

export function addServingCommands(program: Command): void {
  withServerFlags(program.command('start'))
    .description('serve the shop: the gateway and all five subgraphs')
    .option('--apart', 'run each subgraph in a process of its own')
    .action(async ({ apart }: { apart?: boolean }, command: Command) => {
      const { start } = await import('../commands/start.ts');
      await start(settingsOf(command), apart === true);
    });

  withServerFlags(program.command('gateway'))
    .description('serve only the gateway, over subgraphs at CATALOG_URL, CART_URL and so on')
    .action(async (_flags: unknown, command: Command) => {
      const { gateway } = await import('../commands/gateway.ts');
      await gateway(settingsOf(command));
    });

  withServerFlags(program.command('subgraph'))
    .description('serve only one subgraph')
    .addArgument(new Argument('<name>').choices(subgraphNames))
    .action(async (name: (typeof subgraphNames)[number], _flags: unknown, command: Command) => {
      const { subgraph } = await import('../commands/subgraph.ts');
      await subgraph(settingsOf(command), name);
    });
}
