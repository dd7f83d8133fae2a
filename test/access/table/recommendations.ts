import { openTo, shoppers, withPartner } from '../rows.ts';

export default withPartner(
  'partner-catalog:read',
  openTo(shoppers, [
    'core_brandRecommendations',
    'core_brandTopsellerRecommendations',
    'core_categoryRecommendations',
    'core_lastSearchRecommendations',
    'core_productRecommendations',
    'core_searchTermRecommendations',
    'core_topsellerRecommendations',
  ]),
);
