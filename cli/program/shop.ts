import type { Command } from 'commander';
import { settingsOf, withShopFlags } from './flags.ts';

export function addShopCommands(program: Command): void {
  program
    .command('init <dir>')
    .description('write a small shop to start from, with secrets of its own')
    .option('--name <name>', "the shop's name", 'My Shop')
    .option('--currency <code>', 'the currency of its prices', 'EUR')
    .option('--country <code>', 'the country it sells in', 'DE')
    .option('--language <code>', 'the language of its texts', 'en')
    .action(async (dir: string, flags: unknown) => {
      const { init } = await import('../commands/init.ts');
      init(dir, flags);
    });

  withShopFlags(program.command('check'))
    .description("name file, line and cause of each mistake in the shop's files")
    .option('--for-start', 'only what would stop a start, which includes a missing secret')
    .action(async ({ forStart }: { forStart?: boolean }, command: Command) => {
      const { check, checkForStart } = await import('../commands/check.ts');
      if (forStart) await checkForStart(settingsOf(command));
      else await check(settingsOf(command));
    });
}
