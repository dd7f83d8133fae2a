import { Option, type Command } from 'commander';
import type { ListFlags, ReplayFlags } from '../commands/webhooks.ts';
import { settingsOf, withShopFlags } from './flags.ts';

const commands = () => import('../commands/webhooks.ts');

export function addWebhookCommands(program: Command): void {
  const webhooks = program.command('webhooks').description('look at and replay webhook deliveries');

  withShopFlags(webhooks.command('list'))
    .description('print deliveries, newest first')
    .addOption(
      new Option('--state <state>', 'only these').choices(['pending', 'delivered', 'failed']),
    )
    .option('--webhook <id>', 'only those for this entry of webhooks.yaml')
    .option('--limit <count>', 'how many', '50')
    .option('--json', 'as JSON, with the payloads')
    .action(async (flags: ListFlags, command: Command) => {
      await (await commands()).list(settingsOf(command), flags);
    });

  withShopFlags(webhooks.command('replay [ids...]'))
    .description('queue deliveries again; the running shop sends them')
    .option('--failed', 'all that have failed')
    .option('--webhook <id>', 'with --failed: only those for this entry of webhooks.yaml')
    .action(async (ids: string[], flags: ReplayFlags, command: Command) => {
      await (await commands()).replay(settingsOf(command), ids, flags);
    });
}
