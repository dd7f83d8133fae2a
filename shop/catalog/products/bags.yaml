# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: duffel-bag
  name: { de: Reisetasche Nachtzug, en: Night Train Duffel Bag }
  shortDescription:
    de: Robuste Tasche mit Rucksackträgern.
    en: A rugged bag with shoulder straps.
  description:
    de: <p>Robuste Tasche mit Rucksackträgern. Die große Öffnung zeigt den ganzen Inhalt.</p><p>Schmutz lässt sich feucht abwischen.</p>
    en: <p>A rugged bag with shoulder straps. The wide opening shows all that is inside.</p><p>Dirt wipes off with a damp cloth.</p>
  brand: kieselbach
  categories: [bags]
  materials: [Polyester]
  features: { activity: [travel] }
  price: { EUR: 89.00, GBP: 78.00, EUR-net: 74.79 }
  weightGrams: 1100
  items:
    - id: duffel-bag-yellow-40
      variations: { color: yellow, volume: 40 }
      images: [products/duffel-bag-yellow.svg]
      ean: '2004711000555'
      stock: 510
    - id: duffel-bag-yellow-60
      variations: { color: yellow, volume: 60 }
      images: [products/duffel-bag-yellow.svg]
      price: { EUR: 106.00, GBP: 93.00, EUR-net: 89.08 }
      weightGrams: 1320
      stock: 0
    - id: duffel-bag-navy-40
      variations: { color: navy, volume: 40 }
      images: [products/duffel-bag-navy.svg]
      stock: 380
    - id: duffel-bag-navy-60
      variations: { color: navy, volume: 60 }
      images: [products/duffel-bag-navy.svg]
      price: { EUR: 106.00, GBP: 93.00, EUR-net: 89.08 }
      weightGrams: 1320
      stock: 205

- id: kayak-bag
  name: { de: Bootstasche Stromschnelle, en: Rapids Boat Bag }
  shortDescription:
    de: Verschweißte Tasche für Kanu und Floß.
    en: A welded bag for canoe and raft.
  description:
    de: <p>Verschweißte Tasche für Kanu und Floß. Vier Ösen halten sie im Boot.</p><p>Schmutz lässt sich feucht abwischen.</p>
    en: <p>A welded bag for canoe and raft. Four eyelets lash it to the boat.</p><p>Dirt wipes off with a damp cloth.</p>
  brand: kieselbach
  categories: [bags]
  materials: [Polyester]
  features: { activity: [travel], protection: [rain] }
  images:
    - { url: products/kayak-bag.svg, alt: { de: Bootstasche Stromschnelle, en: Rapids Boat Bag } }
  price: { EUR: 109.00, GBP: 96.00, EUR-net: 91.60 }
  weightGrams: 1250
  items:
    - id: kayak-bag-40
      variations: { color: red, volume: 40 }
      ean: '2004711000562'
      stock: 890
    - id: kayak-bag-60
      variations: { color: red, volume: 60 }
      price: { EUR: 130.00, GBP: 114.00, EUR-net: 109.24 }
      weightGrams: 1500
      stock: 0

- id: dry-bag
  name: { de: Packsack Trockendock, en: Dry Dock Dry Bag }
  shortDescription:
    de: Wasserdichter Beutel mit Rollverschluss.
    en: A waterproof bag with a roll top.
  description:
    de: <p>Wasserdichter Beutel mit Rollverschluss. Dreimal einrollen, und alles bleibt trocken.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>A waterproof bag with a roll top. Roll it three times and everything stays dry.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: kieselbach
  categories: [bags]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking], protection: [rain] }
  price: { EUR: 12.90, GBP: 10.95, EUR-net: 10.84 }
  weightGrams: 60
  items:
    - id: dry-bag-orange-5
      variations: { color: orange, volume: 5 }
      images: [products/dry-bag-orange.svg]
      ean: '2004711000579'
      stock: 450
    - id: dry-bag-orange-10
      variations: { color: orange, volume: 10 }
      images: [products/dry-bag-orange.svg]
      price: { EUR: 15.90, GBP: 13.95, EUR-net: 13.36 }
      weightGrams: 70
      stock: 105
    - id: dry-bag-orange-20
      variations: { color: orange, volume: 20 }
      images: [products/dry-bag-orange.svg]
      price: { EUR: 18.90, GBP: 16.95, EUR-net: 15.88 }
      weightGrams: 80
      stock: 270
    - id: dry-bag-blue-5
      variations: { color: blue, volume: 5 }
      images: [products/dry-bag-blue.svg]
      stock: 225
    - id: dry-bag-blue-10
      variations: { color: blue, volume: 10 }
      images: [products/dry-bag-blue.svg]
      price: { EUR: 15.90, GBP: 13.95, EUR-net: 13.36 }
      weightGrams: 70
      stock: 175
    - id: dry-bag-blue-20
      variations: { color: blue, volume: 20 }
      images: [products/dry-bag-blue.svg]
      price: { EUR: 18.90, GBP: 16.95, EUR-net: 15.88 }
      weightGrams: 80
      stock: 325

- id: compression-sack
  name: { de: Kompressionssack Handbreit, en: Handspan Compression Sack }
  shortDescription:
    de: Macht den Schlafsack ein Drittel kleiner.
    en: Shrinks a sleeping bag by a third.
  description:
    de: <p>Macht den Schlafsack ein Drittel kleiner. Die Gurte ziehen von allen Seiten gleichmäßig.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Shrinks a sleeping bag by a third. The straps pull evenly from all sides.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: kieselbach
  categories: [bags]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking] }
  images:
    - url: products/compression-sack.svg
      alt: { de: Kompressionssack Handbreit, en: Handspan Compression Sack }
  price: { EUR: 18.90, GBP: 16.95, EUR-net: 15.88 }
  weightGrams: 110
  items:
    - id: compression-sack-5
      variations: { color: grey, volume: 5 }
      ean: '2004711000586'
      stock: 860
    - id: compression-sack-10
      variations: { color: grey, volume: 10 }
      price: { EUR: 22.90, GBP: 19.95, EUR-net: 19.24 }
      weightGrams: 130
      stock: 175
    - id: compression-sack-20
      variations: { color: grey, volume: 20 }
      price: { EUR: 26.90, GBP: 23.95, EUR-net: 22.61 }
      weightGrams: 150
      stock: 170
