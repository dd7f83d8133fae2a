import type { Command } from 'commander';
import type { ShipFlags } from '../commands/orders.ts';
import { settingsOf, withShopFlags } from './flags.ts';
import { addPaymentCommands } from './payments.ts';

const commands = () => import('../commands/orders.ts');

export function addOrderCommands(program: Command): void {
  const orders = program.command('orders').description('look at, ship, cancel and refund orders');
  addPaymentCommands(orders);

  withShopFlags(orders.command('show <number>'))
    .description('print an order as JSON')
    .action(async (number: string, _flags: unknown, command: Command) => {
      await (await commands()).show(settingsOf(command), number);
    });

  withShopFlags(orders.command('ship <number>'))
    .description('record a shipment, and mail the shopper')
    .option('--line <line=quantity...>', 'ship only these, like 2=1 (default: all that is left)')
    .option('--tracking-code <code>', "the parcel's code")
    .option('--carrier <name>', "who carries it (default: the order's shipping method)")
    .action(async (number: string, flags: ShipFlags, command: Command) => {
      await (await commands()).ship(settingsOf(command), number, flags);
    });

  withShopFlags(orders.command('cancel <number>'))
    .description('cancel an order before shipment, return its stock, and mail the shopper')
    .option('--reason <text>', "for the order's history", 'cancelled by the shop')
    .action(async (number: string, { reason }: { reason: string }, command: Command) => {
      await (await commands()).cancel(settingsOf(command), number, reason);
    });
}
