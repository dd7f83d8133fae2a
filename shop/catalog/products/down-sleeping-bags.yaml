# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: down-sleeping-bag
  name: { de: Daunenschlafsack Sternklar, en: Starry Night Down Sleeping Bag }
  shortDescription: { de: Warm bis zum Gefrierpunkt., en: Warm down to freezing. }
  description:
    de: <p>Warm bis zum Gefrierpunkt. Ein Kragen hält die Wärme an den Schultern.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Warm down to freezing. A collar keeps the warmth around your shoulders.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [down-sleeping-bags]
  materials: [{ de: Polyamid, en: Polyamide }, { de: Daune, en: Down }]
  features: { activity: [camping] }
  specifications: { comfortTemperature: 0, seasons: [spring, summer, autumn] }
  relations: { accessories: [air-mat, compression-sack], alternatives: [synthetic-sleeping-bag] }
  price: { EUR: 229.00, GBP: 202.00, EUR-net: 192.44 }
  recommendedPrice: { EUR: 259.00, GBP: 228.00, EUR-net: 217.65 }
  weightGrams: 920
  items:
    - id: down-sleeping-bag-blue-180
      variations: { color: blue, length: 180 }
      images: [products/down-sleeping-bag-blue.svg]
      ean: '2004711000647'
      stock: 850
    - id: down-sleeping-bag-blue-200
      variations: { color: blue, length: 200 }
      images: [products/down-sleeping-bag-blue.svg]
      stock: 225
    - id: down-sleeping-bag-red-180
      variations: { color: red, length: 180 }
      images: [products/down-sleeping-bag-red.svg]
      stock: 105
    - id: down-sleeping-bag-red-200
      variations: { color: red, length: 200 }
      images: [products/down-sleeping-bag-red.svg]
      stock: 310

- id: winter-sleeping-bag
  name: { de: Winterschlafsack Murmeltier, en: Snow Burrow Winter Sleeping Bag }
  shortDescription: { de: Für Nächte im Schnee., en: For nights in the snow. }
  description:
    de: <p>Für Nächte im Schnee. Das Fußteil ist besonders dick gefüllt.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>For nights in the snow. The foot box has extra filling.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [down-sleeping-bags]
  materials: [{ de: Polyamid, en: Polyamide }, { de: Daune, en: Down }]
  features: { activity: [winter, camping] }
  specifications: { comfortTemperature: -12, seasons: [autumn, winter] }
  images:
    - url: products/winter-sleeping-bag.svg
      alt: { de: Winterschlafsack Murmeltier, en: Snow Burrow Winter Sleeping Bag }
  price: { EUR: 329.00, GBP: 290.00, EUR-net: 276.47 }
  weightGrams: 1450
  items:
    - id: winter-sleeping-bag-180
      variations: { color: orange, length: 180 }
      ean: '2004711000654'
      stock: 640
    - { id: winter-sleeping-bag-200, variations: { color: orange, length: 200 }, stock: 110 }

- id: summer-sleeping-bag
  name: { de: Sommerschlafsack Grillenzirpen, en: Cricket Song Summer Sleeping Bag }
  shortDescription: { de: Leichte Daune für milde Nächte., en: Light down for mild nights. }
  description:
    de: <p>Leichte Daune für milde Nächte. Ganz geöffnet wird er zur Decke.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Light down for mild nights. It opens out into a quilt.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [down-sleeping-bags]
  materials: [{ de: Polyamid, en: Polyamide }, { de: Daune, en: Down }]
  features: { activity: [camping] }
  specifications: { comfortTemperature: 9, seasons: [summer] }
  images:
    - url: products/summer-sleeping-bag.svg
      alt: { de: Sommerschlafsack Grillenzirpen, en: Cricket Song Summer Sleeping Bag }
  price: { EUR: 149.00, GBP: 131.00, EUR-net: 125.21 }
  weightGrams: 520
  items:
    - id: summer-sleeping-bag-180
      variations: { color: yellow, length: 180 }
      ean: '2004711000661'
      stock: 800
    - { id: summer-sleeping-bag-200, variations: { color: yellow, length: 200 }, stock: 235 }
