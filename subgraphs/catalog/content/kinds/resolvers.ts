import type { Resolvers } from '../../generated/types.ts';
import { pageOf } from '../../products/limits.ts';
import { named } from './attributes.ts';
import { sortElements } from './raster.ts';

/** Only fields with arguments or derived values need a resolver. The rest are shown by their kind. */
export const teaserResolvers: Resolvers = {
  Raster: { elements: ({ elements }, { sortBy }) => sortElements(elements, sortBy) },
  RasterElement: {
    teaser: ({ teaser }, _, view) => teaser(view),
    parameters: ({ parameters }, { names }, view) => named(parameters(view), names),
  },
  ProductCinemaTeaser: {
    totalCount: ({ products }) => products.length,
    entries: ({ products }, { paging }) =>
      pageOf(paging)(products).map(({ product, offers, best }) => ({
        product,
        items: offers,
        item: best,
      })),
  },
  GenericTeaser: {
    attributes: ({ attributes }) =>
      attributes.filter((each) => each.__typename !== 'TabsAttribute'),
    tabsAttributes: ({ attributes }) =>
      attributes.filter((each) => each.__typename === 'TabsAttribute'),
  },
  TabsAttribute: {
    tabs: ({ tabs }, { ids }) =>
      ids?.length ? tabs.filter((_, index) => ids.includes(index)) : tabs,
  },
};
