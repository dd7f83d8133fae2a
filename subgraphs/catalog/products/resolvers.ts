import { clientError } from '../../../platform/graphql/errors.ts';
import { toMoney } from '../../../platform/money/amount.ts';
import { translate } from '../../../platform/shop/localized.ts';
import type { Resolvers } from '../generated/types.ts';
import { availabilityOf } from './availability.ts';
import { imagesOf, mainImageOf, showImage, showImages } from './images.ts';
import { bestOffer, cheapestFirst, offersOf, type Offer } from './offers.ts';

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
        mainImageOf(product) ??
        mainImageOf({
          images: offersOf(product, context.channel).flatMap(({ item }) => item.images),
        });
      return showImage(image, context, product.name);
    },
    bestVariation: (product, _, { channel }) => bestOffer(offersOf(product, channel)),
    variations: (product, { sortBy }, { channel }) =>
      sortOffers(offersOf(product, channel), sortBy),
  },
  Brand: {
    __resolveReference: ({ id }, { catalog }) => catalog.brands.get(id) ?? null,
  },
  Item: {
    __resolveReference: ({ id }, { catalog, channel }) => catalog.findOffer(id, channel),
    sku: ({ item }) => item.sku,
    image: ({ item, product }, _, context) => {
      const image = mainImageOf(item) ?? mainImageOf(product);
      return showImage(image, context, product.name);
    },
    images: (offer, _, context) => showImages(imagesOf(offer), context, offer.product.name),
    price: ({ price }, _, { channel }) => toMoney(price, channel.currency),
    oldPrice: ({ oldPrice }, _, { channel }) =>
      oldPrice === undefined ? null : toMoney(oldPrice, channel.currency),
    availability: ({ item }, _, { channel }) => availabilityOf(item, channel),
  },
};
