export { MAX_QUANTITY } from './products/availability.ts';
export { loadSaleItemsOfProducts } from './products/product-sale-items.ts';
export { loadSaleItems, lockSaleItems, takeStock, type SaleItem } from './products/sale-items.ts';
export { lockStock, returnStock } from './products/stock-returns.ts';
export { absoluteImageUrl, showImage } from './products/images.ts';
export type { Image } from './products/media.ts';
export { image as imageEntry } from './shop-files/fields.ts';
export { openCatalogReader, type CatalogReader } from './reader/catalog-reader.ts';
export type { Shelf, ShelfProduct, ShelfSection } from './reader/shelf.ts';
