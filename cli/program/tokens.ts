import { Option, type Command } from 'commander';
import type { TokenWish } from '../../gateway/auth/issue-token.ts';
import { settingsOf, withShopFlags } from './flags.ts';

export function addTokenCommands(program: Command): void {
  withShopFlags(program.command('token'))
    .description("print an access token: a new guest's, unless a flag says otherwise")
    .option('--uuid <uuid>', 'the guest to be')
    .addOption(new Option('--customer <email>', 'the customer to be').conflicts('uuid'))
    .option('--mcs <mcs>', 'the channel')
    .option('--client <id>', "the client; one with partner scopes gives a partner's token")
    .action(async (wish: TokenWish, command: Command) => {
      const { token } = await import('../commands/token.ts');
      await token(settingsOf(command), wish);
    });

  const keys = program.command('keys').description('manage the signing keys');

  withShopFlags(keys.command('withdraw'))
    .description('after a leak: sign with a new key, and refuse all earlier keys at once')
    .action(async (_flags: unknown, command: Command) => {
      const { withdrawEarlierKeys } = await import('../commands/keys.ts');
      await withdrawEarlierKeys(settingsOf(command));
    });

  withShopFlags(keys.command('rotate'))
    .description('sign with a new key; earlier tokens stay valid')
    .action(async (_flags: unknown, command: Command) => {
      const { rotateKeys } = await import('../commands/keys.ts');
      await rotateKeys(settingsOf(command));
    });
}
