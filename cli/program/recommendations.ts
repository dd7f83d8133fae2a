import type { Command } from 'commander';
import { settingsOf, withShopFlags } from './flags.ts';

export function addRecommendationCommands(program: Command): void {
  const recommendations = program.command('recommendations').description('manage recommendations');

  withShopFlags(recommendations.command('update'))
    .description('learn from the latest orders and events now, without waiting for the schedule')
    .action(async (_flags: unknown, command: Command) => {
      const { updateRecommendations } = await import('../commands/recommendations.ts');
      await updateRecommendations(settingsOf(command));
    });
}
