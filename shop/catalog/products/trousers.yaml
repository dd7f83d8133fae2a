# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: hiking-trousers
  name: { de: Wanderhose Höhenweg, en: High Trail Hiking Trousers }
  shortDescription:
    de: Dehnbare Hose mit vorgeformten Knien.
    en: Stretch trousers with shaped knees.
  description:
    de: <p>Dehnbare Hose mit vorgeformten Knien. In die Beintasche passt eine Wanderkarte.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Stretch trousers with shaped knees. The thigh pocket takes a map.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [trousers]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking] }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  price: { EUR: 79.00, GBP: 70.00, EUR-net: 66.39 }
  weightGrams: 360
  items:
    - id: hiking-trousers-olive-s
      variations: { color: olive, size: S }
      images: [products/hiking-trousers-olive.svg]
      ean: '2004711000258'
      stock: 530
    - id: hiking-trousers-olive-m
      variations: { color: olive, size: M }
      images: [products/hiking-trousers-olive.svg]
      stock: 80
    - id: hiking-trousers-olive-l
      variations: { color: olive, size: L }
      images: [products/hiking-trousers-olive.svg]
      stock: 300
    - id: hiking-trousers-grey-s
      variations: { color: grey, size: S }
      images: [products/hiking-trousers-grey.svg]
      stock: 130
    - id: hiking-trousers-grey-m
      variations: { color: grey, size: M }
      images: [products/hiking-trousers-grey.svg]
      stock: 155
    - id: hiking-trousers-grey-l
      variations: { color: grey, size: L }
      images: [products/hiking-trousers-grey.svg]
      stock: 205

- id: rain-trousers
  name: { de: Regenhose Pfütze, en: Puddle Rain Trousers }
  shortDescription:
    de: Wasserdichte Überhose mit langen Reißverschlüssen.
    en: Waterproof overtrousers with long zips.
  description:
    de: <p>Wasserdichte Überhose mit langen Reißverschlüssen. Die Stiefel können beim Anziehen anbleiben.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Waterproof overtrousers with long zips. They go on over your boots.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [trousers]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking], protection: [rain], waterColumn: 15000 }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  images:
    - { url: products/rain-trousers.svg, alt: { de: Regenhose Pfütze, en: Puddle Rain Trousers } }
  price: { EUR: 69.00, GBP: 61.00, EUR-net: 57.98 }
  weightGrams: 240
  items:
    - id: rain-trousers-s
      variations: { color: black, size: S }
      ean: '2004711000265'
      stock: 900
    - { id: rain-trousers-m, variations: { color: black, size: M }, stock: 135 }
    - { id: rain-trousers-l, variations: { color: black, size: L }, stock: 330 }
    - { id: rain-trousers-xl, variations: { color: black, size: XL }, stock: 130 }

- id: climbing-trousers
  name: { de: Kletterhose Überhang, en: Overhang Climbing Trousers }
  shortDescription: { de: Robuste Hose für hohe Tritte., en: Tough trousers for high steps. }
  description:
    de: <p>Robuste Hose für hohe Tritte. Der flache Bund sitzt bequem unter dem Gurt.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Tough trousers for high steps. The flat waistband sits well under a harness.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [trousers]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [climbing] }
  specifications: { seasons: [spring, summer, autumn], recycled: false }
  images:
    - url: products/climbing-trousers.svg
      alt: { de: Kletterhose Überhang, en: Overhang Climbing Trousers }
  price: { EUR: 74.00, GBP: 65.00, EUR-net: 62.18 }
  weightGrams: 390
  items:
    - id: climbing-trousers-s
      variations: { color: orange, size: S }
      ean: '2004711000272'
      stock: 480
    - { id: climbing-trousers-m, variations: { color: orange, size: M }, stock: 0 }
    - { id: climbing-trousers-l, variations: { color: orange, size: L }, stock: 375 }
    - { id: climbing-trousers-xl, variations: { color: orange, size: XL }, stock: 170 }

- id: winter-trousers
  name: { de: Winterhose Harsch, en: Snow Crust Winter Trousers }
  shortDescription:
    de: Gefütterte Softshellhose für Schneetouren.
    en: Lined softshell trousers for snowy routes.
  description:
    de: <p>Gefütterte Softshellhose für Schneetouren. Verstärkte Säume halten Steigeisen stand.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Lined softshell trousers for snowy routes. Reinforced hems stand up to crampons.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [trousers]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [winter, hiking], protection: [snow] }
  specifications: { seasons: [autumn, winter], recycled: false }
  images:
    - url: products/winter-trousers.svg
      alt: { de: Winterhose Harsch, en: Snow Crust Winter Trousers }
  price: { EUR: 119.00, GBP: 105.00, EUR-net: 100.00 }
  weightGrams: 580
  items:
    - id: winter-trousers-s
      variations: { color: navy, size: S }
      ean: '2004711000289'
      stock: 700
    - { id: winter-trousers-m, variations: { color: navy, size: M }, stock: 300 }
    - { id: winter-trousers-l, variations: { color: navy, size: L }, stock: 160 }
    - { id: winter-trousers-xl, variations: { color: navy, size: XL }, stock: 0 }

- id: hiking-shorts
  name: { de: Wandershorts Almwiese, en: Meadow Hiking Shorts }
  shortDescription:
    de: Knielange Shorts für den Bergsommer.
    en: Knee-length shorts for mountain summers.
  description:
    de: <p>Knielange Shorts für den Bergsommer. Zwei Taschen schließen mit Reißverschluss.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Knee-length shorts for mountain summers. Two of the pockets zip shut.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [trousers]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking] }
  specifications: { seasons: [summer], recycled: false }
  price: { EUR: 49.00, GBP: 43.00, EUR-net: 41.18 }
  oldPrice: { EUR: 59.00, GBP: 52.00, EUR-net: 49.58 }
  weightGrams: 210
  items:
    - id: hiking-shorts-sand-s
      variations: { color: sand, size: S }
      images: [products/hiking-shorts-sand.svg]
      ean: '2004711000296'
      stock: 460
    - id: hiking-shorts-sand-m
      variations: { color: sand, size: M }
      images: [products/hiking-shorts-sand.svg]
      stock: 165
    - id: hiking-shorts-sand-l
      variations: { color: sand, size: L }
      images: [products/hiking-shorts-sand.svg]
      stock: 200
    - id: hiking-shorts-green-s
      variations: { color: green, size: S }
      images: [products/hiking-shorts-green.svg]
      stock: 215
    - id: hiking-shorts-green-m
      variations: { color: green, size: M }
      images: [products/hiking-shorts-green.svg]
      stock: 0
    - id: hiking-shorts-green-l
      variations: { color: green, size: L }
      images: [products/hiking-shorts-green.svg]
      stock: 230

- id: swim-shorts
  name: { de: Badeshorts Bergsee, en: Tarn Swim Shorts }
  shortDescription: { de: Für den Sprung ins kalte Wasser., en: For the leap into cold water. }
  description:
    de: <p>Für den Sprung ins kalte Wasser. Bis zur nächsten Rast sind sie wieder trocken.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>For the leap into cold water. They are dry again by the next stop.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [trousers]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [travel] }
  specifications: { seasons: [summer], recycled: false }
  images:
    - { url: products/swim-shorts.svg, alt: { de: Badeshorts Bergsee, en: Tarn Swim Shorts } }
  price: { EUR: 34.00, GBP: 30.00, EUR-net: 28.57 }
  weightGrams: 130
  items:
    - { id: swim-shorts-s, variations: { color: teal, size: S }, ean: '2004711000302', stock: 740 }
    - { id: swim-shorts-m, variations: { color: teal, size: M }, stock: 160 }
    - { id: swim-shorts-l, variations: { color: teal, size: L }, stock: 3 }
    - { id: swim-shorts-xl, variations: { color: teal, size: XL }, stock: 345 }
