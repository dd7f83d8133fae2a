import { Argument, Command, Option } from 'commander';
import type { TokenWish } from '../gateway/auth/issue-token.ts';
import { subgraphNames } from '../platform/graphql/sdl.ts';
import { OperatorError } from '../platform/operator-error.ts';
import { packageVersion } from '../platform/package-info.ts';
import { addCompanyCommands } from './company-commands.ts';
import { addBackupCommands } from './backup-commands.ts';
import { withServerFlags, withShopFlags, settingsOf } from './flags.ts';
import { addOrderCommands } from './order-commands.ts';
import { addTransferCommands } from './transfer-commands.ts';
import { addShopCommands } from './shop-commands.ts';
import { addWebhookCommands } from './webhook-commands.ts';

const program = new Command('tillgraph').description('A headless shop API').version(packageVersion);

// Each command loads its own code, so that --help and short commands do not wait for Apollo.
withServerFlags(program.command('start'))
  .description('serve the shop: the gateway and all five subgraphs')
  .option('--apart', 'run each subgraph in a process of its own')
  .action(async ({ apart }: { apart?: boolean }, command: Command) => {
    const { start } = await import('./commands/start.ts');
    await start(settingsOf(command), apart === true);
  });

withServerFlags(program.command('gateway'))
  .description('serve only the gateway, over subgraphs at CATALOG_URL, CART_URL and so on')
  .action(async (_flags: unknown, command: Command) => {
    const { gateway } = await import('./commands/gateway.ts');
    await gateway(settingsOf(command));
  });

withServerFlags(program.command('subgraph'))
  .description('serve only one subgraph')
  .addArgument(new Argument('<name>').choices(subgraphNames))
  .action(async (name: (typeof subgraphNames)[number], _flags: unknown, command: Command) => {
    const { subgraph } = await import('./commands/subgraph.ts');
    await subgraph(settingsOf(command), name);
  });

addTransferCommands(program);

addShopCommands(program);
addBackupCommands(program);

withShopFlags(program.command('token'))
  .description("print an access token: a new guest's, unless a flag says otherwise")
  .option('--uuid <uuid>', 'the guest to be')
  .addOption(new Option('--customer <email>', 'the customer to be').conflicts('uuid'))
  .option('--mcs <mcs>', 'the channel')
  .option('--client <id>', "the client; one with partner scopes gives a partner's token")
  .action(async (wish: TokenWish, command: Command) => {
    const { token } = await import('./commands/token.ts');
    await token(settingsOf(command), wish);
  });

const keys = program.command('keys').description('manage the signing keys');

withShopFlags(keys.command('withdraw'))
  .description('after a leak: sign with a new key, and refuse all earlier keys at once')
  .action(async (_flags: unknown, command: Command) => {
    const { withdrawEarlierKeys } = await import('./commands/keys.ts');
    await withdrawEarlierKeys(settingsOf(command));
  });

withShopFlags(keys.command('rotate'))
  .description('sign with a new key; earlier tokens stay valid')
  .action(async (_flags: unknown, command: Command) => {
    const { rotateKeys } = await import('./commands/keys.ts');
    await rotateKeys(settingsOf(command));
  });

const customers = program.command('customers').description('manage customers');

withShopFlags(customers.command('groups <email> [groups...]'))
  .description("replace a customer's groups, which promotions can ask for; give none to clear them")
  .action(async (email: string, groups: string[], _flags: unknown, command: Command) => {
    const { setCustomerGroups } = await import('./commands/customers.ts');
    await setCustomerGroups(settingsOf(command), email, groups);
  });

addCompanyCommands(program);
addOrderCommands(program);
addWebhookCommands(program);

const reviews = program.command('reviews').description('moderate reviews');

withShopFlags(reviews.command('pending'))
  .description('print the reviews that wait for moderation')
  .action(async (_flags: unknown, command: Command) => {
    const { listPendingReviews } = await import('./commands/reviews.ts');
    await listPendingReviews(settingsOf(command));
  });

for (const [verb, status] of [
  ['publish', 'published'],
  ['reject', 'rejected'],
] as const) {
  withShopFlags(reviews.command(`${verb} <id>`))
    .description(`${verb} a review`)
    .action(async (id: string, _flags: unknown, command: Command) => {
      const { setReviewStatus } = await import('./commands/reviews.ts');
      await setReviewStatus(settingsOf(command), id, status);
    });
}

const recommendations = program.command('recommendations').description('manage recommendations');

withShopFlags(recommendations.command('update'))
  .description('learn from the latest orders and events now, without waiting for the schedule')
  .action(async (_flags: unknown, command: Command) => {
    const { updateRecommendations } = await import('./commands/recommendations.ts');
    await updateRecommendations(settingsOf(command));
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : error);
  process.exitCode = 1;
}
