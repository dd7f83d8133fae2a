import { openTo, shoppers, withPartner } from '../rows.ts';

const browsing = openTo(shoppers, [
  'core_brand',
  'core_category',
  'core_globalParameters',
  'core_item',
  'core_itemRecommendations',
  'core_items',
  'core_landingPages',
  'core_mainCategories',
  'core_mainContentTreePages',
  'core_pageByLink',
  'core_pageByUrl',
  'core_product',
  'core_products',
  'core_redirect',
  'core_resolveUrl',
  'core_search',
  'core_searchSuggest',
  'core_store',
  'core_stores',
  'core_teaserSnippets',
  'core_translations',
  'echo',
  'shop_globalParameters',
  'version',
]);

export default {
  ...withPartner('partner-catalog:read', browsing),
  ...openTo(shoppers, ['novosales_createReview', 'novosales_updateReview']),
};
