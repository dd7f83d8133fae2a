const headline = (text) => ({ type: 'headline', headline: text });
const rasterOf = (...teasers) => ({ elements: teasers.map((teaser) => ({ teaser })) });
const html = (text) => rasterOf({ type: 'html', html: text });

/** Content for the fixture shop. */
export const files = {
  'catalog/search.yaml': { productsPerPage: 24 },
  'catalog/products/more.yaml': [
    { id: '../a b_%', name: 'Kerze', price: 1, channels: ['de'], shortDescription: 'Wachs' },
  ],
  'content/pages.yaml': [
    {
      id: 'home',
      name: 'Home',
      path: '/',
      raster: {
        elements: [
          { teaser: headline('expired'), until: '2020-01-01' },
          { teaser: headline('a'), width: 8, height: 2 },
          { teaser: headline('b'), width: 4 },
          { teaser: headline('english'), channels: ['de-en'] },
          { teaser: headline('c') },
        ],
      },
    },
  ],
  'content/landing-pages.yaml': [
    {
      id: 'care',
      name: { de: 'Pflege', en: 'Care' },
      raster: html({ de: '<p>Leinenhemden kalt waschen, dann Versand.</p>' }),
    },
    { id: 'future', name: 'Future', from: '2999-01-01', raster: html('Versand') },
    { id: 'german', name: 'Nur hier', channels: ['de'] },
  ],
  'content/tree.yaml': [
    {
      id: 'help',
      name: { de: 'Hilfe', en: 'Help' },
      children: [
        { id: 'shipping', name: { de: 'Versand', en: 'Shipping' } },
        { id: 'hidden', name: 'Hidden', channels: [], children: [{ id: 'deep', name: 'Deep' }] },
      ],
    },
  ],
  'content/product-pages.yaml': [{ products: ['shirt'], raster: html('Mehr') }],
  'content/search-pages.yaml': [{ terms: ['Lampe', 'Licht'], raster: html('Hell') }],
  'content/search-redirects.yaml': [
    { terms: ['Rückgabe'], to: { treePage: 'help' } },
    { terms: ['bald'], to: { landingPage: 'future' } },
  ],
  'content/seo-terms.yaml': [{ id: 'linen', name: 'Leinen', to: { category: 'shirts' } }],
  'content/redirects.yaml': [
    { path: '/old', to: { treePage: 'help' } },
    { path: '/blog', to: 'https://blog.example/a', status: 302 },
  ],
  'content/categories.yaml': [
    { id: 'books', raster: html('Lesen') },
    {
      id: 'home',
      insertions: [{ position: 2, teaser: headline('x') }],
      redirect: { to: { category: 'books' } },
    },
  ],
  'content/snippets.yaml': [
    {
      name: 'unsafe',
      teaser: {
        type: 'html',
        html: '<a href="javascript:x()" onclick="x()">a</a><script>x()</script>',
      },
    },
    {
      name: 'row',
      teaser: { type: 'productCinema', products: ['gone', 'draft', 'shirt-blue-l', 'mug'] },
    },
    { name: 'gone', teaser: { type: 'insertion', link: { product: 'gone' } } },
    {
      name: 'tracked',
      teaser: { type: 'insertion', link: { url: '/cart?a=1#top', parameters: { b: 'x&y' } } },
    },
  ],
  'content/parameters.yaml': [
    {
      type: 'limits',
      parameters: { b: { number: 2 }, a: { number: 5_000_000_000 }, c: { date: '2026-07-01' } },
    },
  ],
  'content/globals.yaml': {
    campaignHeader: [{ html: 'old', until: '2020-01-01' }, { html: 'new' }],
  },
  'content/translations.yaml': {
    'password.wrong': { de: 'Leider falsch' },
    'cart.voucher.notInCart': 'Nicht dabei',
    'own.hello': 'Hi',
  },
};
