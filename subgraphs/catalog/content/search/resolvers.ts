import type { Resolvers } from '../../generated/types.ts';
import { pageOf } from '../../products/limits.ts';
import { showInsertions } from '../insertions.ts';
import { categorySubject } from '../seo/seo.ts';
import { categoryContent } from '../view.ts';
import { findPages } from './find-pages.ts';

export const searchContentResolvers: Resolvers = {
  ProductSearchResult: {
    content: ({ term, contentPaging }, _, view) => {
      const pages = findPages(term, view);
      return {
        totalCount: pages.length,
        entries: contentPaging ? pageOf(contentPaging)(pages) : pages,
      };
    },
    seo: ({ term, categoryId }, _, { catalog, channel, shop }) => {
      const category = term === '' && catalog.categoriesIn(channel).get(categoryId ?? undefined);
      if (category) return categorySubject(category);
      return {
        type: 'SEARCH_TERM',
        id: term,
        name: term || shop.name,
        seo: { robots: 'noindex, follow' },
      };
    },
    teaserInsertions: ({ term, categoryId }, _, view) => {
      const { globals } = view.content;
      const isCategoryList = term === '' && categoryId !== null;
      const own = isCategoryList && categoryContent(categoryId, view);
      return showInsertions(own === false ? globals.searchInsertions : own?.insertions, view);
    },
  },
};
