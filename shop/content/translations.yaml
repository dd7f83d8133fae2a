# Demo data: texts for the storefront. The key of a built-in text replaces it.
storefront.addToCart: { de: In den Warenkorb, en: Add to cart }
storefront.noHits: { de: 'Nichts gefunden für „{term}“', en: 'Nothing found for “{term}”' }
