import { openTo, shoppers } from '../rows.ts';

export default openTo(shoppers, [
  'core_brand',
  'core_category',
  'core_item',
  'core_itemRecommendations',
  'core_items',
  'core_mainCategories',
  'core_product',
  'core_products',
  'core_search',
  'core_searchSuggest',
  'echo',
  'novosales_createReview',
  'novosales_updateReview',
  'version',
]);
