import { Option, type Command } from 'commander';
import { messageOf, OperatorError } from '../../platform/operator-error.ts';
import type { ExportFlags } from '../commands/export.ts';
import type { ImportFlags } from '../commands/import.ts';
import { settingsOf, withShopFlags } from './flags.ts';

const exportCommands = () => import('../commands/export.ts');

const formatOption = (usual: string) =>
  new Option('--format <format>', `(default: by the file's ending, else ${usual})`).choices([
    'csv',
    'jsonl',
  ]);

function printJsonError(message: string): void {
  console.log(JSON.stringify({ error: message.trim() }));
}

export function addTransferCommands(program: Command): void {
  const importCommand = withShopFlags(program.command('import'))
    .description("read products from Shopify, WooCommerce, a Google feed or Tillgraph's export")
    .argument('<file>')
    .option('--channel <id>', 'whose price list and language the file is in (default: the first)')
    .option(
      '--price-list <id>',
      "the price list to write, such as a group's (default: the channel's)",
    )
    .option('--columns <file>', 'a map of column titles, for a header in another language')
    .option('--encoding <name>', "the file's encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .option('--ignore-currency', 'take prices as they stand, even if they name another currency')
    .option('--dry-run', 'print the summary, but change nothing')
    .option('--json', 'print the summary, or the error, as JSON')
    .action(async (file: string, flags: ImportFlags, command: Command) => {
      try {
        const { importFile } = await import('../commands/import.ts');
        await importFile(settingsOf(command), file, flags);
      } catch (error) {
        if (flags.json) printJsonError(messageOf(error));
        if (!flags.json || !(error instanceof OperatorError)) throw error;
        process.exitCode = 1;
      }
    });
  importCommand.configureOutput({
    outputError(message, write) {
      if (process.argv.includes('--json')) printJsonError(message);
      else write(message);
    },
  });

  const exportCommand = program.command('export').description('write the catalog or the orders');

  withShopFlags(exportCommand.command('catalog [file]'))
    .description('write the whole catalog, in a form that import reads; without a file, print it')
    .addOption(formatOption('jsonl'))
    .action(async (file: string | undefined, flags: ExportFlags, command: Command) => {
      await (await exportCommands()).exportCatalog(settingsOf(command), file, flags);
    });

  withShopFlags(exportCommand.command('orders [file]'))
    .description('write the orders; without a file, print them')
    .addOption(formatOption('csv'))
    .option('--from <date>', "the first day, like 2026-03-01, in the shop's time zone")
    .option('--to <date>', 'the last day')
    .action(async (file: string | undefined, flags: ExportFlags, command: Command) => {
      await (await exportCommands()).exportOrders(settingsOf(command), file, flags);
    });
}
