import { z } from 'zod';
import { priceTable } from '../../../platform/shop/price-table.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import type { Catalog, Item, Product } from '../products/product.ts';
import { id, idAmong, images, plainText, text } from './fields.ts';

type References = Pick<Catalog, 'brands' | 'categories'>;
type Complain = (field: string, message: string) => void;

const count = z.int32().min(0);
const variationValue = z.preprocess(
  (given) => (typeof given === 'number' ? String(given) : given),
  text,
);

/** What an item may say itself, or leave to its product. */
function inheritedFields(shop: Shop) {
  const amounts = z.preprocess(
    (given) => (typeof given === 'object' ? given : { [shop.defaultChannel.priceList]: given }),
    priceTable(shop),
  );
  const taxClasses = new Set(shop.channels.flatMap(({ taxRates }) => Object.keys(taxRates)));
  return {
    price: amounts.optional(),
    oldPrice: amounts.optional(),
    taxClass: z.enum([...taxClasses, 'zero']).optional(),
    weightGrams: count.optional(),
  };
}

/** What only an item has. A product without `items` is its own single item. */
const ownFields = { sku: id.optional(), ean: id.optional(), stock: count.nullish() };

function writtenProduct(shop: Shop, { brands, categories }: References) {
  const item = z.strictObject({
    id,
    variations: z.record(id, variationValue).default({}),
    images,
    ...ownFields,
    ...inheritedFields(shop),
  });
  return z.strictObject({
    id,
    name: text,
    description: text.optional(),
    brand: idAmong(brands, 'catalog/brands.yaml').optional(),
    categories: z.array(idAmong(categories, 'catalog/categories.yaml')).default([]),
    tags: z.array(plainText).default([]),
    images,
    published: z.boolean().default(true),
    variations: z.record(id, text).default({}),
    items: z.array(item).min(1).optional(),
    ...ownFields,
    ...inheritedFields(shop),
  });
}

type WrittenProduct = z.output<ReturnType<typeof writtenProduct>>;
type WrittenItem = NonNullable<WrittenProduct['items']>[number];

function pricesOf(item: WrittenItem, product: WrittenProduct, complain: Complain): Item['prices'] {
  const prices = item.price ?? product.price ?? {};
  const oldPrices = item.oldPrice ?? (item.price ? undefined : product.oldPrice) ?? {};
  if (Object.keys(prices).length === 0) complain('price', 'is missing');
  for (const [priceList, oldPrice] of Object.entries(oldPrices)) {
    if (oldPrice <= (prices[priceList] ?? Infinity)) {
      complain('oldPrice', `needs a lower price on the price list ${priceList}`);
    }
  }
  return Object.fromEntries(
    Object.entries(prices).map(([list, price]) => [list, { price, oldPrice: oldPrices[list] }]),
  );
}

function toItem(item: WrittenItem, product: WrittenProduct, complain: Complain): Item {
  const labels = new Map(Object.entries(product.variations));
  const variations = Object.entries(item.variations).map(([id, value]) => {
    if (!labels.has(id)) complain('variations', `"${id}" is not among the product's variations`);
    return { id, label: labels.get(id) ?? id, value };
  });
  return {
    id: item.id,
    sku: item.sku ?? item.id,
    ean: item.ean,
    variations,
    images: item.images,
    prices: pricesOf(item, product, complain),
    taxClass: item.taxClass ?? product.taxClass ?? 'standard',
    weightGrams: item.weightGrams ?? product.weightGrams,
    stock: item.stock ?? null,
  };
}

function itemsOf(product: WrittenProduct, context: z.RefinementCtx): Item[] {
  const complainAt =
    (...path: PropertyKey[]): Complain =>
    (field, message) =>
      context.addIssue({ code: 'custom', path: [...path, field], message });
  if (!product.items) {
    return [toItem({ ...product, variations: {}, images: [] }, product, complainAt())];
  }
  for (const field of Object.keys(ownFields).filter((field) => field in product)) {
    complainAt()(field, 'belongs to each of the items');
  }
  return product.items.map((item, index) => toItem(item, product, complainAt('items', index)));
}

export function productEntry(shop: Shop, references: References) {
  return writtenProduct(shop, references).transform((product, context): Product => ({
    id: product.id,
    name: product.name,
    description: product.description,
    brandId: product.brand,
    categoryIds: [...new Set(product.categories)],
    tags: product.tags,
    images: product.images,
    published: product.published,
    items: itemsOf(product, context),
  }));
}
