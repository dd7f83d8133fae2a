# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: air-mat
  name: { de: Isomatte Wolkenbett, en: Cloud Bed Sleeping Mat }
  shortDescription:
    de: Sieben Zentimeter Luft über dem Boden.
    en: Seven centimetres of air above the ground.
  description:
    de: <p>Sieben Zentimeter Luft über dem Boden. Der Packsack dient als Pumpe.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Seven centimetres of air above the ground. The stuff sack works as a pump.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [sleeping-mats]
  materials: [Polyester]
  features: { activity: [camping] }
  specifications: { seasons: [spring, summer, autumn] }
  price: { EUR: 99.00, GBP: 87.00, EUR-net: 83.19 }
  tiers: [{ from: 20, price: { EUR: 84.00 } }]
  weightGrams: 480
  items:
    - id: air-mat-yellow-180
      variations: { color: yellow, length: 180 }
      images: [products/air-mat-yellow.svg]
      ean: '2004711000708'
      stock: 440
    - id: air-mat-yellow-200
      variations: { color: yellow, length: 200 }
      images: [products/air-mat-yellow.svg]
      stock: 260
    - id: air-mat-teal-180
      variations: { color: teal, length: 180 }
      images: [products/air-mat-teal.svg]
      stock: 205
    - id: air-mat-teal-200
      variations: { color: teal, length: 200 }
      images: [products/air-mat-teal.svg]
      stock: 2

- id: foam-mat
  name: { de: Schaummatte Unverwüstlich, en: Old Faithful Foam Mat }
  shortDescription: { de: Kann kein Loch bekommen., en: Cannot be punctured. }
  description:
    de: <p>Kann kein Loch bekommen. Gefaltet ist sie ein bequemer Sitz.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Cannot be punctured. Folded, it makes a good seat.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [sleeping-mats]
  materials: [Polyester]
  features: { activity: [camping] }
  specifications: { seasons: [spring, summer, autumn] }
  images:
    - url: products/foam-mat.svg
      alt: { de: Schaummatte Unverwüstlich, en: Old Faithful Foam Mat }
  price: { EUR: 27.90, GBP: 24.95, EUR-net: 23.45 }
  weightGrams: 390
  items:
    - id: foam-mat-180
      variations: { color: olive, length: 180 }
      ean: '2004711000715'
      stock: 810
    - { id: foam-mat-200, variations: { color: olive, length: 200 }, stock: 270 }

- id: winter-mat
  name: { de: Wintermatte Bodenfrost, en: Ground Frost Winter Mat }
  shortDescription: { de: Isoliert auch auf Schnee., en: Insulates even on snow. }
  description:
    de: <p>Isoliert auch auf Schnee. Das Ventil lässt sich mit Handschuhen bedienen.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Insulates even on snow. The valve works with gloves on.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [sleeping-mats]
  materials: [Polyester]
  features: { activity: [winter, camping] }
  specifications: { seasons: [autumn, winter] }
  images:
    - url: products/winter-mat.svg
      alt: { de: Wintermatte Bodenfrost, en: Ground Frost Winter Mat }
  price: { EUR: 159.00, GBP: 140.00, EUR-net: 133.61 }
  weightGrams: 690
  items:
    - id: winter-mat-180
      variations: { color: grey, length: 180 }
      ean: '2004711000722'
      stock: 480
    - { id: winter-mat-200, variations: { color: grey, length: 200 }, stock: 0 }
