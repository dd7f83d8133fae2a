import type { Settings } from '../../platform/settings.ts';
import { loadShop } from '../../platform/shop/shop.ts';
import { applyDraft } from '../../subgraphs/catalog/import/apply-draft.ts';
import { readCatalogFile } from '../../subgraphs/catalog/import/read-catalog-file.ts';
import { describeSummary } from '../../subgraphs/catalog/import/summary.ts';
import { withCleanup } from '../cleanup.ts';
import { openShop } from '../open-shop.ts';

export async function importFile(settings: Settings, file: string, encoding?: string) {
  const { currency, priceList } = loadShop(settings.shopDir).defaultChannel;
  const draft = readCatalogFile(file, { currency, encoding });
  await withCleanup(async (defer) => {
    const { runtime } = await openShop(settings, defer);
    console.log(describeSummary(await applyDraft(runtime.db, draft, priceList)));
  });
}
