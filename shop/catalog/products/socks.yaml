# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: hiking-socks
  name: { de: Wandersocken Blasenfrei, en: Long Mile Hiking Socks }
  shortDescription: { de: Gepolstert an Ferse und Ballen., en: Cushioned at heel and forefoot. }
  description:
    de: <p>Gepolstert an Ferse und Ballen. Die Spitze hat keine spürbare Naht.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Cushioned at heel and forefoot. The toe has no seam to feel.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [socks]
  materials: [{ de: Wolle, en: Wool }]
  features: { activity: [hiking] }
  price: { EUR: 17.90, GBP: 15.95, EUR-net: 15.04 }
  weightGrams: 70
  items:
    - id: hiking-socks-green-35-38
      variations: { color: green, size: 35-38 }
      images: [products/hiking-socks-green.svg]
      ean: '2004711000371'
      stock: 790
    - id: hiking-socks-green-39-42
      variations: { color: green, size: 39-42 }
      images: [products/hiking-socks-green.svg]
      stock: 205
    - id: hiking-socks-green-43-46
      variations: { color: green, size: 43-46 }
      images: [products/hiking-socks-green.svg]
      stock: 365
    - id: hiking-socks-grey-35-38
      variations: { color: grey, size: 35-38 }
      images: [products/hiking-socks-grey.svg]
      stock: 385
    - id: hiking-socks-grey-39-42
      variations: { color: grey, size: 39-42 }
      images: [products/hiking-socks-grey.svg]
      stock: 235
    - id: hiking-socks-grey-43-46
      variations: { color: grey, size: 43-46 }
      images: [products/hiking-socks-grey.svg]
      stock: 245

- id: ski-socks
  name: { de: Skisocken Pulverschnee, en: Powder Ski Socks }
  shortDescription:
    de: Kniehohe Socken mit Schienbeinpolster.
    en: Knee-high socks with shin padding.
  description:
    de: <p>Kniehohe Socken mit Schienbeinpolster. Sie bleiben im Skischuh faltenfrei.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Knee-high socks with shin padding. They stay smooth inside a ski boot.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [socks]
  materials: [{ de: Wolle, en: Wool }]
  features: { activity: [winter] }
  images:
    - { url: products/ski-socks.svg, alt: { de: Skisocken Pulverschnee, en: Powder Ski Socks } }
  price: { EUR: 22.90, GBP: 19.95, EUR-net: 19.24 }
  weightGrams: 95
  items:
    - id: ski-socks-35-38
      variations: { color: blue, size: 35-38 }
      ean: '2004711000388'
      stock: 520
    - { id: ski-socks-39-42, variations: { color: blue, size: 39-42 }, stock: 165 }
    - { id: ski-socks-43-46, variations: { color: blue, size: 43-46 }, stock: 330 }

- id: hut-socks
  name: { de: Hüttensocken Kachelofen, en: Hearth Cabin Socks }
  shortDescription:
    de: Dicke Socken mit rutschfester Sohle.
    en: Thick socks with non-slip soles.
  description:
    de: <p>Dicke Socken mit rutschfester Sohle. Auf der Hütte ersetzen sie die Hausschuhe.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Thick socks with non-slip soles. In the hut they stand in for slippers.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [socks, gifts]
  materials: [{ de: Wolle, en: Wool }]
  features: { activity: [hiking] }
  images:
    - { url: products/hut-socks.svg, alt: { de: Hüttensocken Kachelofen, en: Hearth Cabin Socks } }
  price: { EUR: 19.90, GBP: 17.95, EUR-net: 16.72 }
  weightGrams: 130
  items:
    - id: hut-socks-35-38
      variations: { color: burgundy, size: 35-38 }
      ean: '2004711000395'
      stock: 440
    - { id: hut-socks-39-42, variations: { color: burgundy, size: 39-42 }, stock: 350 }
    - { id: hut-socks-43-46, variations: { color: burgundy, size: 43-46 }, stock: 3 }
