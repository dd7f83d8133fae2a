export { MAX_QUANTITY } from './products/availability.ts';
export { loadSaleItems, lockSaleItems, takeStock, type SaleItem } from './products/sale-items.ts';
export { absoluteImageUrl } from './products/images.ts';
