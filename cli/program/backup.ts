import type { Command } from 'commander';
import { settingsOf, withShopFlags } from './flags.ts';

const descriptions = {
  backup: 'write the whole database to a file, also while the shop runs',
  restore: 'fill a new data folder, or an empty database at DATABASE_URL, from a backup',
};

export function addBackupCommands(program: Command): void {
  for (const name of ['backup', 'restore'] as const) {
    withShopFlags(program.command(`${name} <file>`))
      .description(descriptions[name])
      .action(async (file: string, _flags: unknown, command: Command) => {
        const commands = await import('../commands/backup.ts');
        await commands[name](settingsOf(command), file);
      });
  }
}
