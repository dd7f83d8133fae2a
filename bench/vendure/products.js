// Stores the catalog with Vendure's own importer. Images stay addresses, and nothing is fetched.
import { vendure } from './vendure.js';

const AT_ONCE = 4;

const named = (name, more) => [{ languageCode: 'en', name, ...more }];

/** What Tillgraph counts too: the brand of a product, and each option of a variant. */
const brandOf = ({ brand }) => (brand ? [{ id: 'brand', label: 'Brand', value: brand }] : []);
const keyOf = ({ id, value }) => `${id}:${value.toLowerCase()}`;

async function createFacets(app, ctx, catalog) {
  const facets = new Map();
  const valueIds = new Map();
  const values = catalog.flatMap((product) => [
    ...brandOf(product),
    ...product.items.flatMap(({ options }) => options),
  ]);
  for (const each of values) {
    if (valueIds.has(keyOf(each))) continue;
    if (!facets.has(each.id)) {
      const input = { code: each.id, isPrivate: false, translations: named(each.label) };
      facets.set(each.id, await app.get(vendure.FacetService).create(ctx, input));
    }
    const input = { code: `value-${valueIds.size}`, translations: named(each.value) };
    const { id } = await app.get(vendure.FacetValueService).create(ctx, facets.get(each.id), input);
    valueIds.set(keyOf(each), id);
  }
  return (options) => options.map((option) => valueIds.get(keyOf(option)));
}

async function createImage(app, ctx, url) {
  const asset = new vendure.Asset({
    type: 'IMAGE',
    mimeType: 'image/jpeg',
    fileSize: 0,
    source: url,
    preview: url,
    channels: [ctx.channel],
  });
  const connection = app.get(vendure.TransactionalConnection);
  const { id } = await connection.getRepository(ctx, vendure.Asset).save(asset);
  await connection
    .getRepository(ctx, 'AssetTranslation')
    .save({ languageCode: 'en', name: 'image', base: { id } });
  return id;
}

async function createOptions(importer, productId, items) {
  const groupIds = new Map();
  const optionIds = new Map();
  for (const option of items.flatMap(({ options }) => options)) {
    if (optionIds.has(keyOf(option))) continue;
    if (!groupIds.has(option.id)) {
      const group = { code: `${productId}-${option.id}`, translations: named(option.label) };
      groupIds.set(option.id, await importer.createProductOptionGroup(group));
      await importer.addOptionGroupToProduct(productId, groupIds.get(option.id));
    }
    const id = await importer.createProductOption({
      productOptionGroupId: groupIds.get(option.id),
      code: `option-${optionIds.size}`,
      translations: named(option.value),
    });
    optionIds.set(keyOf(option), id);
  }
  return (options) => options.map((option) => optionIds.get(keyOf(option)));
}

/** Returns Vendure's IDs: of products by handle, and of variants by SKU. */
export async function createProducts(app, ctx, catalog, stock) {
  const importer = app.get(vendure.FastImporterService);
  await importer.initialize();
  const [taxCategory] = (await app.get(vendure.TaxCategoryService).findAll(ctx)).items;
  const facetValueIdsOf = await createFacets(app, ctx, catalog);
  const ids = { products: [], variants: [] };

  async function createProduct(product) {
    const productId = await importer.createProduct({
      translations: named(product.name, { slug: product.id, description: product.description }),
      facetValueIds: facetValueIdsOf(brandOf(product)),
      featuredAssetId: product.image && (await createImage(app, ctx, product.image)),
    });
    ids.products.push([product.id, String(productId)]);
    const optionIdsOf = await createOptions(importer, productId, product.items);
    for (const { sku, price, options } of product.items) {
      const id = await importer.createProductVariant({
        productId,
        sku,
        price,
        translations: named([product.name, ...options.map(({ value }) => value)].join(' ')),
        optionIds: optionIdsOf(options),
        facetValueIds: facetValueIdsOf(options),
        taxCategoryId: taxCategory.id,
        trackInventory: 'TRUE',
        stockOnHand: stock,
      });
      ids.variants.push([sku, String(id)]);
    }
  }

  const waiting = catalog.values();
  async function takeTurns() {
    for (const product of waiting) await createProduct(product);
  }
  await Promise.all(Array.from({ length: AT_ONCE }, takeTurns));
  return ids;
}
