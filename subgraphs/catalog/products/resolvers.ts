import { clientError } from '../../../platform/graphql/errors.ts';
import { toMoney } from '../../../platform/money/amount.ts';
import { translate } from '../../../platform/shop/localized.ts';
import type { Resolvers } from '../generated/types.ts';
import { availabilityOf } from './availability.ts';
import { imagesOf, showImage } from './images.ts';
import { attributesOf, bestOffer, cheapestFirst, offersOf, type Offer } from './offers.ts';

function sortOffers(offers: Offer[], sortBy: string): Offer[] {
  if (sortBy.toUpperCase() === 'NONE') return offers;
  if (sortBy.toUpperCase() === 'PRICE') return offers.sort(cheapestFirst);
  throw clientError('BAD_USER_INPUT', 'Variations can be sorted by NONE or PRICE.');
}

export const productResolvers: Resolvers = {
  Query: {
    core_product: (_, { id }, { catalog, channel }) => catalog.findProduct(id, channel),
    core_item: (_, { id }, { catalog, channel }) => catalog.findOffer(id, channel),
  },
  Product: {
    __resolveReference: ({ id }, { catalog, channel }) =>
      id ? catalog.findProduct(id, channel) : null,
    name: (product, _, { channel }) => translate(product.name, channel),
    brand: (product, _, { catalog }) => catalog.brandOf(product),
    image: (product, _, context) => {
      const image =
        product.images[0] ??
        offersOf(product, context.channel).flatMap(({ item }) => item.images)[0];
      return image ? showImage(image, 0, product, context) : null;
    },
    bestVariation: (product, _, { channel }) => bestOffer(offersOf(product, channel)),
    variations: (product, { sortBy }, { channel }) =>
      sortOffers(offersOf(product, channel), sortBy),
  },
  Item: {
    __resolveReference: ({ id }, { catalog, channel }) => catalog.findOffer(id, channel),
    sku: ({ item }) => item.sku,
    variations: attributesOf,
    image: ({ item, product }, _, context) => {
      const image = item.images[0] ?? product.images[0];
      return image ? showImage(image, 0, product, context) : null;
    },
    images: (offer, _, context) =>
      imagesOf(offer).map((image, rank) => showImage(image, rank, offer.product, context)),
    price: ({ price }, _, { channel }) => toMoney(price, channel.currency),
    oldPrice: ({ oldPrice }, _, { channel }) =>
      oldPrice === undefined ? null : toMoney(oldPrice, channel.currency),
    availability: ({ item }, _, { channel }) => availabilityOf(item, channel),
  },
  BaseAttribute: {
    name: ({ id }) => id,
    displayName: ({ label }, _, { channel }) => translate(label, channel),
    displayValue: ({ value }, _, { channel }) => translate(value, channel),
  },
};
