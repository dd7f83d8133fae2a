import type { Command } from 'commander';
import { settingsOf, withShopFlags } from './flags.ts';

export function addCustomerCommands(program: Command): void {
  const customers = program.command('customers').description('manage customers');

  withShopFlags(customers.command('groups <email> [groups...]'))
    .description(
      "replace a customer's groups, which promotions can ask for; give none to clear them",
    )
    .action(async (email: string, groups: string[], _flags: unknown, command: Command) => {
      const { setCustomerGroups } = await import('../commands/customers.ts');
      await setCustomerGroups(settingsOf(command), email, groups);
    });
}
