import type { Settings } from '../../platform/settings.ts';
import { updateModels } from '../../subgraphs/tracking/recommendations/learning.ts';
import { withCleanup } from '../cleanup.ts';
import { openShop } from '../open-shop.ts';

export function updateRecommendations(settings: Settings): Promise<void> {
  return withCleanup(async (defer) => {
    await updateModels((await openShop(settings, defer)).runtime);
    console.log('Recommendations and top sellers are up to date.');
  });
}
