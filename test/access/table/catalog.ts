import { openTo, shoppers } from '../rows.ts';

export default openTo(shoppers, [
  'core_category',
  'core_item',
  'core_mainCategories',
  'core_product',
  'core_search',
  'echo',
  'version',
]);
