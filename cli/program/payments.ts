import type { Command } from 'commander';
import type { RefundFlags } from '../commands/payments.ts';
import { settingsOf, withShopFlags } from './flags.ts';

const commands = () => import('../commands/payments.ts');

export function addPaymentCommands(orders: Command): void {
  withShopFlags(orders.command('paid <number>'))
    .description('record that the whole amount has arrived by transfer')
    .option('--reference <text>', "the bank's reference")
    .action(async (number: string, { reference }: { reference?: string }, command: Command) => {
      await (await commands()).paid(settingsOf(command), number, reference);
    });

  withShopFlags(orders.command('refund <number>'))
    .description('return money through PayPal, or record your own transfer')
    .requiredOption('--key <key>', 'names this refund, so that repeating it pays nothing more')
    .option('--amount <amount>', 'like 19.99 (default: all that is left)')
    .action(async (number: string, flags: RefundFlags, command: Command) => {
      await (await commands()).refund(settingsOf(command), number, flags);
    });

  withShopFlags(orders.command('refunds'))
    .description('list the refunds that are waiting or have failed')
    .action(async (_flags: unknown, command: Command) => {
      await (await commands()).listRefunds(settingsOf(command));
    });
}
