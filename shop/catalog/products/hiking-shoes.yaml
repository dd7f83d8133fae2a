# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: hiking-shoe
  name: { de: Wanderschuh Waldpfad, en: Forest Path Hiking Shoe }
  shortDescription: { de: Halbschuh für Tagestouren., en: A low shoe for day walks. }
  description:
    de: <p>Halbschuh für Tagestouren. Er braucht kein Einlaufen.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>A low shoe for day walks. It needs no breaking in.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  brand: trittholm
  categories: [hiking-shoes]
  materials: [Polyester, { de: Gummi, en: Rubber }]
  features: { activity: [hiking] }
  price: { EUR: 119.00, GBP: 105.00, EUR-net: 100.00 }
  weightGrams: 780
  items:
    - id: hiking-shoe-green-38
      variations: { color: green, size: 38 }
      images: [products/hiking-shoe-green.svg]
      ean: '2004711000449'
      stock: 480
    - id: hiking-shoe-green-40
      variations: { color: green, size: 40 }
      images: [products/hiking-shoe-green.svg]
      stock: 245
    - id: hiking-shoe-green-42
      variations: { color: green, size: 42 }
      images: [products/hiking-shoe-green.svg]
      stock: 395
    - id: hiking-shoe-green-44
      variations: { color: green, size: 44 }
      images: [products/hiking-shoe-green.svg]
      stock: 135
    - id: hiking-shoe-navy-38
      variations: { color: navy, size: 38 }
      images: [products/hiking-shoe-navy.svg]
      stock: 195
    - id: hiking-shoe-navy-40
      variations: { color: navy, size: 40 }
      images: [products/hiking-shoe-navy.svg]
      stock: 125
    - id: hiking-shoe-navy-42
      variations: { color: navy, size: 42 }
      images: [products/hiking-shoe-navy.svg]
      stock: 90
    - id: hiking-shoe-navy-44
      variations: { color: navy, size: 44 }
      images: [products/hiking-shoe-navy.svg]
      stock: 245

- id: trail-shoe
  name: { de: Trailschuh Wurzelwerk, en: Root Run Trail Shoe }
  shortDescription:
    de: Leichter Laufschuh mit tiefen Stollen.
    en: A light running shoe with deep lugs.
  description:
    de: <p>Leichter Laufschuh mit tiefen Stollen. Eine dünne Platte schützt vor spitzen Steinen.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>A light running shoe with deep lugs. A thin plate guards against sharp stones.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  brand: trittholm
  categories: [hiking-shoes]
  materials: [Polyester, { de: Gummi, en: Rubber }]
  features: { activity: [running, hiking] }
  badges: [new]
  images:
    - { url: products/trail-shoe.svg, alt: { de: Trailschuh Wurzelwerk, en: Root Run Trail Shoe } }
  price: { EUR: 129.00, GBP: 114.00, EUR-net: 108.40 }
  weightGrams: 560
  items:
    - id: trail-shoe-38
      variations: { color: teal, size: 38 }
      ean: '2004711000456'
      stock: 940
    - { id: trail-shoe-40, variations: { color: teal, size: 40 }, stock: 245 }
    - { id: trail-shoe-42, variations: { color: teal, size: 42 }, stock: 370 }
    - { id: trail-shoe-44, variations: { color: teal, size: 44 }, stock: 0 }

- id: approach-shoe
  name: { de: Zustiegsschuh Einstieg, en: First Pitch Approach Shoe }
  shortDescription:
    de: Präziser Tritt auf dem Weg zur Wand.
    en: Precise footing on the way to the crag.
  description:
    de: <p>Präziser Tritt auf dem Weg zur Wand. Die Schnürung reicht bis zu den Zehen.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>Precise footing on the way to the crag. The lacing runs down to the toes.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  brand: trittholm
  categories: [hiking-shoes]
  materials: [Polyester, { de: Gummi, en: Rubber }]
  features: { activity: [climbing] }
  images:
    - url: products/approach-shoe.svg
      alt: { de: Zustiegsschuh Einstieg, en: First Pitch Approach Shoe }
  price: { EUR: 135.00, GBP: 119.00, EUR-net: 113.45 }
  weightGrams: 820
  items:
    - id: approach-shoe-38
      variations: { color: red, size: 38 }
      ean: '2004711000463'
      stock: 660
    - { id: approach-shoe-40, variations: { color: red, size: 40 }, stock: 250 }
    - { id: approach-shoe-42, variations: { color: red, size: 42 }, stock: 105 }
    - { id: approach-shoe-44, variations: { color: red, size: 44 }, stock: 230 }

- id: travel-shoe
  name: { de: Reiseschuh Pflaster, en: Cobblestone Travel Shoe }
  shortDescription:
    de: Bequem vom Bahnhof bis zum Aussichtsturm.
    en: Comfortable from station to viewpoint.
  description:
    de: <p>Bequem vom Bahnhof bis zum Aussichtsturm. Die Einlegesohle aus Kork ist waschbar.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>Comfortable from station to viewpoint. The cork insole is washable.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  brand: trittholm
  categories: [hiking-shoes]
  materials: [Polyester, { de: Gummi, en: Rubber }]
  features: { activity: [travel] }
  images:
    - url: products/travel-shoe.svg
      alt: { de: Reiseschuh Pflaster, en: Cobblestone Travel Shoe }
  price: { EUR: 89.00, GBP: 78.00, EUR-net: 74.79 }
  oldPrice: { EUR: 109.00, GBP: 96.00, EUR-net: 91.60 }
  weightGrams: 620
  items:
    - id: travel-shoe-38
      variations: { color: sand, size: 38 }
      ean: '2004711000470'
      stock: 500
    - { id: travel-shoe-40, variations: { color: sand, size: 40 }, stock: 195 }
    - { id: travel-shoe-42, variations: { color: sand, size: 42 }, stock: 275 }
    - { id: travel-shoe-44, variations: { color: sand, size: 44 }, stock: 210 }
