import { pino } from 'pino';
import { connectDatabase } from '../../platform/database/database.ts';
import { migrate } from '../../platform/database/migrate.ts';
import { loadShop } from '../../platform/shop/shop.ts';
import { saveCatalog } from '../../subgraphs/catalog/products/save-catalog.ts';
import { prepareShop } from '../support/shop.ts';

export const silentLog = pino({ level: 'silent' });

export function item(id, fields = {}) {
  const prices = { EUR: { price: 1000 } };
  return {
    id,
    sku: id,
    variations: [],
    images: [],
    prices,
    taxClass: 'standard',
    stock: 10,
    ...fields,
  };
}

export function product(id, fields = {}) {
  const items = [item(`${id}-1`)];
  return { id, name: id, categoryIds: [], tags: [], images: [], published: true, items, ...fields };
}

export function save(db, products, more = {}) {
  const catalog = { products, brands: [], categories: [], ...more };
  return db.transaction().execute((transaction) => saveCatalog(transaction, catalog));
}

/** The fixture shop's files and the catalog's empty tables, without a server. */
export async function openCatalogDatabase() {
  const files = await prepareShop();
  const db = await connectDatabase(files.settings.DATABASE_URL, silentLog);
  await migrate(db, { catalog: new URL('../../subgraphs/catalog/migrations/', import.meta.url) });
  const shop = loadShop(files.dir);
  const dispose = () => db.destroy().then(files.dispose);
  return { db, shop, channel: shop.defaultChannel, files, dispose };
}
