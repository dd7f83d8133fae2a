const url = '/p?mail=SECRET';
const itemId = 'book-1';
const categoryId = 'books';
const filters = [{ id: 'color', values: ['red'] }];
const orderLines = [{ itemId, name: 'Buch', sku: 'B', price: 12, quantity: 1 }];

/** One event of each type. Whatever says SECRET must not be stored. */
export const everyEvent = {
  addToBasket: { itemId, source: 'PRODUCT_VIEW' },
  addToWishlist: { itemId, source: 'BASKET' },
  categoryFilter: { categoryId, filters },
  categoryLandingPageView: { categoryId, url },
  categoryProductListView: { categoryId, url, currentPage: 0, lastPage: 2 },
  checkout: { index: 1, step: 'address', orderLines },
  contentView: { contentId: 'home', url },
  information: {},
  interest: { name: 'colour', value: 'red' },
  itemView: { itemId },
  order: { orderId: '1', orderLines, totalPrice: 12, promotions: [{ voucherCode: 'SECRET' }] },
  productView: { itemId, categoryId },
  removeFromBasket: { itemId },
  removeFromWishlist: { itemId },
  search: { query: 'buch', total: 1, results: [{ productId: 'book', itemIds: [itemId] }] },
  searchFilter: { query: 'buch', filters },
  startSession: { ip: 'SECRET', url, referrer: 'https://news.example/?q=SECRET' },
  teaserClick: { teaserId: 'summer' },
  touchpoint: { url, parameters: [{ name: 'mail', values: ['SECRET'] }] },
  userLogin: { customerNumber: 'SECRET', firstName: 'SECRET', lastName: 'SECRET' },
  userLogout: {},
};
