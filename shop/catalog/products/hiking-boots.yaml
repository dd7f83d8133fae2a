# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: hiking-boot
  name: { de: Wanderstiefel Geröll, en: Scree Hiking Boot }
  shortDescription:
    de: Knöchelhoher Lederstiefel für steinige Wege.
    en: An ankle-high leather boot for stony paths.
  description:
    de: <p>Knöchelhoher Lederstiefel für steinige Wege. Die Sohle lässt sich erneuern.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>An ankle-high leather boot for stony paths. It can be resoled.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  sellingPoints:
    - { de: Wiederbesohlbar, en: Can be resoled }
    - { de: Fester Halt am Knöchel, en: Firm ankle support }
  brand: trittholm
  categories: [hiking-boots]
  materials: [{ de: Leder, en: Leather }, { de: Gummi, en: Rubber }]
  features: { activity: [hiking] }
  specifications: { seasons: [spring, summer, autumn] }
  badges: [bestseller]
  services: [resoling]
  relations:
    accessories: [hiking-socks, blister-kit]
    alternatives: [trekking-boot, hiking-shoe]
  price: { EUR: 179.00, GBP: 158.00, EUR-net: 150.42 }
  recommendedPrice: { EUR: 199.00, GBP: 175.00, EUR-net: 167.23 }
  weightGrams: 1240
  items:
    - id: hiking-boot-brown-38
      variations: { color: brown, size: 38 }
      images: [products/hiking-boot-brown.svg]
      ean: '2004711000401'
      stock: 890
    - id: hiking-boot-brown-40
      variations: { color: brown, size: 40 }
      images: [products/hiking-boot-brown.svg]
      stock: 310
    - id: hiking-boot-brown-42
      variations: { color: brown, size: 42 }
      images: [products/hiking-boot-brown.svg]
      stock: 165
    - id: hiking-boot-brown-44
      variations: { color: brown, size: 44 }
      images: [products/hiking-boot-brown.svg]
      stock: 220
    - id: hiking-boot-grey-38
      variations: { color: grey, size: 38 }
      images: [products/hiking-boot-grey.svg]
      stock: 140
    - id: hiking-boot-grey-40
      variations: { color: grey, size: 40 }
      images: [products/hiking-boot-grey.svg]
      stock: 390
    - id: hiking-boot-grey-42
      variations: { color: grey, size: 42 }
      images: [products/hiking-boot-grey.svg]
      stock: 220
    - id: hiking-boot-grey-44
      variations: { color: grey, size: 44 }
      images: [products/hiking-boot-grey.svg]
      stock: 355

- id: mountain-boot
  name: { de: Bergstiefel Steilwand, en: Headwall Mountain Boot }
  shortDescription:
    de: Steifer Stiefel für Fels und Firn.
    en: A stiff boot for rock and old snow.
  description:
    de: <p>Steifer Stiefel für Fels und Firn. Ein umlaufender Gummirand schützt das Leder.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>A stiff boot for rock and old snow. A rubber rand protects the leather.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  brand: trittholm
  categories: [hiking-boots]
  materials: [{ de: Leder, en: Leather }, { de: Gummi, en: Rubber }]
  features: { activity: [climbing] }
  specifications: { seasons: [spring, summer, autumn] }
  services: [resoling]
  images:
    - url: products/mountain-boot.svg
      alt: { de: Bergstiefel Steilwand, en: Headwall Mountain Boot }
  price: { EUR: 239.00, GBP: 210.00, EUR-net: 200.84 }
  weightGrams: 1580
  items:
    - id: mountain-boot-38
      variations: { color: orange, size: 38 }
      ean: '2004711000418'
      stock: 650
    - { id: mountain-boot-40, variations: { color: orange, size: 40 }, stock: 205 }
    - { id: mountain-boot-42, variations: { color: orange, size: 42 }, stock: 135 }
    - { id: mountain-boot-44, variations: { color: orange, size: 44 }, stock: 90 }

- id: winter-boot
  name: { de: Winterstiefel Tiefschnee, en: Deep Snow Winter Boot }
  shortDescription: { de: Warm gefüttert und wasserdicht., en: Warmly lined and waterproof. }
  description:
    de: <p>Warm gefüttert und wasserdicht. Das weiche Profil greift auch bei Frost.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>Warmly lined and waterproof. The soft tread grips in a frost.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  brand: trittholm
  categories: [hiking-boots]
  materials: [{ de: Leder, en: Leather }, { de: Gummi, en: Rubber }]
  features: { activity: [winter, hiking], protection: [rain, snow] }
  specifications: { seasons: [autumn, winter] }
  services: [resoling]
  images:
    - url: products/winter-boot.svg
      alt: { de: Winterstiefel Tiefschnee, en: Deep Snow Winter Boot }
  price: { EUR: 149.00, GBP: 131.00, EUR-net: 125.21 }
  weightGrams: 1320
  items:
    - id: winter-boot-38
      variations: { color: black, size: 38 }
      ean: '2004711000425'
      stock: 690
    - { id: winter-boot-40, variations: { color: black, size: 40 }, stock: 90 }
    - { id: winter-boot-42, variations: { color: black, size: 42 }, stock: 265 }
    - { id: winter-boot-44, variations: { color: black, size: 44 }, stock: 120 }

- id: trekking-boot
  name: { de: Trekkingstiefel Fernweg, en: Far Path Trekking Boot }
  shortDescription:
    de: Stützt den Fuß unter schwerem Gepäck.
    en: Supports your foot under a heavy pack.
  description:
    de: <p>Stützt den Fuß unter schwerem Gepäck. Schaft und Vorfuß werden getrennt geschnürt.</p><p>Am besten nachmittags und mit Wandersocken anprobieren.</p>
    en: <p>Supports your foot under a heavy pack. Ankle and forefoot lace separately.</p><p>Best tried on in the afternoon, with hiking socks.</p>
  brand: trittholm
  categories: [hiking-boots]
  materials: [{ de: Leder, en: Leather }, { de: Gummi, en: Rubber }]
  features: { activity: [hiking] }
  specifications: { seasons: [spring, summer, autumn] }
  services: [resoling]
  images:
    - url: products/trekking-boot.svg
      alt: { de: Trekkingstiefel Fernweg, en: Far Path Trekking Boot }
  price: { EUR: 159.00, GBP: 140.00, EUR-net: 133.61 }
  weightGrams: 1080
  items:
    - id: trekking-boot-38
      variations: { color: olive, size: 38 }
      ean: '2004711000432'
      stock: 900
    - { id: trekking-boot-40, variations: { color: olive, size: 40 }, stock: 145 }
    - { id: trekking-boot-42, variations: { color: olive, size: 42 }, stock: 250 }
    - { id: trekking-boot-44, variations: { color: olive, size: 44 }, stock: 2 }
