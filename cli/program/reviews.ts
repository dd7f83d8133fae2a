import type { Command } from 'commander';
import { settingsOf, withShopFlags } from './flags.ts';

export function addReviewCommands(program: Command): void {
  const reviews = program.command('reviews').description('moderate reviews');

  withShopFlags(reviews.command('pending'))
    .description('print the reviews that wait for moderation')
    .action(async (_flags: unknown, command: Command) => {
      const { listPendingReviews } = await import('../commands/reviews.ts');
      await listPendingReviews(settingsOf(command));
    });

  for (const [verb, status] of [
    ['publish', 'published'],
    ['reject', 'rejected'],
  ] as const) {
    withShopFlags(reviews.command(`${verb} <id>`))
      .description(`${verb} a review`)
      .action(async (id: string, _flags: unknown, command: Command) => {
        const { setReviewStatus } = await import('../commands/reviews.ts');
        await setReviewStatus(settingsOf(command), id, status);
      });
  }
}
