# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: merino-shirt
  name: { de: Merino-Shirt Talweg, en: Valley Merino Shirt }
  shortDescription:
    de: Kurzärmliges Shirt aus feiner Merinowolle.
    en: A short-sleeved shirt of fine merino wool.
  description:
    de: <p>Kurzärmliges Shirt aus feiner Merinowolle. Es bleibt auf langen Wanderungen tagelang frisch.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>A short-sleeved shirt of fine merino wool. It stays fresh for days on long hikes.</p><p>Wash at 30 °C without softener.</p>
  sellingPoints:
    - { de: Kratzt nicht, en: Does not itch }
    - { de: Kühlt und wärmt, en: Cools and warms }
  brand: fernholt
  categories: [shirts]
  materials: [{ de: Merinowolle, en: Merino wool }]
  features: { activity: [hiking] }
  specifications: { seasons: [spring, summer, autumn] }
  badges: [bestseller]
  relations: { accessories: [fleece-jacket], alternatives: [hemp-shirt] }
  images:
    - { url: products/merino-shirt.svg, alt: { de: Merino-Shirt Talweg, en: Valley Merino Shirt } }
  price: { EUR: 49.90, GBP: 43.95, EUR-net: 41.93 }
  weightGrams: 160
  items:
    - id: merino-shirt-green-s
      variations: { color: green, size: S }
      ean: '2004711000173'
      stock: 800
    - { id: merino-shirt-green-m, variations: { color: green, size: M }, stock: 520 }
    - { id: merino-shirt-green-l, variations: { color: green, size: L }, stock: 530 }

- id: running-shirt
  name: { de: Laufshirt Leichtfuß, en: Lightfoot Running Shirt }
  shortDescription: { de: Luftiges Shirt für schnelle Runden., en: An airy shirt for fast laps. }
  description:
    de: <p>Luftiges Shirt für schnelle Runden. Netzstoff am Rücken trocknet in Minuten.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>An airy shirt for fast laps. The mesh back dries in minutes.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [shirts]
  materials: [Polyester]
  features: { activity: [running] }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  price: { EUR: 29.90, GBP: 25.95, EUR-net: 25.13 }
  weightGrams: 95
  items:
    - id: running-shirt-orange-s
      variations: { color: orange, size: S }
      images: [products/running-shirt-orange.svg]
      ean: '2004711000180'
      stock: 780
    - id: running-shirt-orange-m
      variations: { color: orange, size: M }
      images: [products/running-shirt-orange.svg]
      stock: 1
    - id: running-shirt-orange-l
      variations: { color: orange, size: L }
      images: [products/running-shirt-orange.svg]
      stock: 140
    - id: running-shirt-teal-s
      variations: { color: teal, size: S }
      images: [products/running-shirt-teal.svg]
      stock: 95
    - id: running-shirt-teal-m
      variations: { color: teal, size: M }
      images: [products/running-shirt-teal.svg]
      stock: 2
    - id: running-shirt-teal-l
      variations: { color: teal, size: L }
      images: [products/running-shirt-teal.svg]
      stock: 175

- id: cotton-shirt
  name: { de: Baumwollshirt Ruhetag, en: Rest Day Cotton T-Shirt }
  shortDescription:
    de: Bequemes T-Shirt für den Tag nach der Tour.
    en: An easy T-shirt for the day after the hike.
  description:
    de: <p>Bequemes T-Shirt für den Tag nach der Tour. Der Stoff ist vorgewaschen und läuft nicht ein.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>An easy T-shirt for the day after the hike. The fabric is pre-washed and will not shrink.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [shirts]
  materials: [{ de: Baumwolle, en: Cotton }]
  features: { activity: [travel] }
  specifications: { seasons: [spring, summer, autumn] }
  price: { EUR: 24.90, GBP: 21.95, EUR-net: 20.92 }
  weightGrams: 180
  items:
    - id: cotton-shirt-sand-s
      variations: { color: sand, size: S }
      images: [products/cotton-shirt-sand.svg]
      ean: '2004711000197'
      stock: 620
    - id: cotton-shirt-sand-m
      variations: { color: sand, size: M }
      images: [products/cotton-shirt-sand.svg]
      stock: 380
    - id: cotton-shirt-sand-l
      variations: { color: sand, size: L }
      images: [products/cotton-shirt-sand.svg]
      stock: 390
    - id: cotton-shirt-burgundy-s
      variations: { color: burgundy, size: S }
      images: [products/cotton-shirt-burgundy.svg]
      stock: 375
    - id: cotton-shirt-burgundy-m
      variations: { color: burgundy, size: M }
      images: [products/cotton-shirt-burgundy.svg]
      stock: 275
    - id: cotton-shirt-burgundy-l
      variations: { color: burgundy, size: L }
      images: [products/cotton-shirt-burgundy.svg]
      stock: 145

- id: hemp-shirt
  name: { de: Hanfshirt Südhang, en: South Slope Hemp Shirt }
  shortDescription: { de: Kühler Griff an heißen Tagen., en: Cool to the touch on hot days. }
  description:
    de: <p>Kühler Griff an heißen Tagen. Mit jeder Wäsche wird es weicher.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Cool to the touch on hot days. It gets softer with every wash.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [shirts]
  materials: [{ de: Hanf, en: Hemp }]
  features: { activity: [hiking] }
  specifications: { seasons: [summer] }
  badges: [new]
  images:
    - { url: products/hemp-shirt.svg, alt: { de: Hanfshirt Südhang, en: South Slope Hemp Shirt } }
  price: { EUR: 34.90, GBP: 30.95, EUR-net: 29.33 }
  weightGrams: 150
  items:
    - { id: hemp-shirt-s, variations: { color: olive, size: S }, ean: '2004711000203', stock: 870 }
    - { id: hemp-shirt-m, variations: { color: olive, size: M }, stock: 180 }
    - { id: hemp-shirt-l, variations: { color: olive, size: L }, stock: 210 }
    - { id: hemp-shirt-xl, variations: { color: olive, size: XL }, stock: 310 }

- id: base-layer
  name: { de: Thermounterhemd Frühschicht, en: Early Start Base Layer }
  shortDescription:
    de: Langärmlige erste Schicht für den Winter.
    en: A long-sleeved first layer for winter.
  description:
    de: <p>Langärmlige erste Schicht für den Winter. Daumenschlaufen halten die Ärmel unten.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>A long-sleeved first layer for winter. Thumb loops keep the sleeves down.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [shirts]
  materials: [{ de: Merinowolle, en: Merino wool }]
  features: { activity: [winter] }
  specifications: { seasons: [autumn, winter] }
  images:
    - url: products/base-layer.svg
      alt: { de: Thermounterhemd Frühschicht, en: Early Start Base Layer }
  price: { EUR: 54.90, GBP: 47.95, EUR-net: 46.13 }
  weightGrams: 210
  items:
    - { id: base-layer-s, variations: { color: black, size: S }, ean: '2004711000210', stock: 740 }
    - { id: base-layer-m, variations: { color: black, size: M }, stock: 270 }
    - { id: base-layer-l, variations: { color: black, size: L }, stock: 135 }
    - { id: base-layer-xl, variations: { color: black, size: XL }, stock: 245 }

- id: wool-jumper
  name: { de: Wollpullover Hüttenabend, en: Cabin Evening Wool Jumper }
  shortDescription:
    de: Dicht gestrickter Pullover aus Schurwolle.
    en: A close-knit jumper of new wool.
  description:
    de: <p>Dicht gestrickter Pullover aus Schurwolle. Die Ellbogen sind doppelt gearbeitet.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>A close-knit jumper of new wool. The elbows are knitted double.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [shirts]
  materials: [{ de: Wolle, en: Wool }]
  features: { activity: [hiking] }
  specifications: { seasons: [autumn, winter] }
  price: { EUR: 109.00, GBP: 96.00, EUR-net: 91.60 }
  weightGrams: 560
  items:
    - id: wool-jumper-burgundy-s
      variations: { color: burgundy, size: S }
      images: [products/wool-jumper-burgundy.svg]
      ean: '2004711000227'
      stock: 500
    - id: wool-jumper-burgundy-m
      variations: { color: burgundy, size: M }
      images: [products/wool-jumper-burgundy.svg]
      stock: 220
    - id: wool-jumper-burgundy-l
      variations: { color: burgundy, size: L }
      images: [products/wool-jumper-burgundy.svg]
      stock: 290
    - id: wool-jumper-grey-s
      variations: { color: grey, size: S }
      images: [products/wool-jumper-grey.svg]
      stock: 200
    - id: wool-jumper-grey-m
      variations: { color: grey, size: M }
      images: [products/wool-jumper-grey.svg]
      stock: 335
    - id: wool-jumper-grey-l
      variations: { color: grey, size: L }
      images: [products/wool-jumper-grey.svg]
      stock: 225

- id: sun-shirt
  name: { de: Sonnenshirt Gletscherlicht, en: Glacier Light Sun Shirt }
  shortDescription:
    de: Lange Ärmel gegen die Höhensonne.
    en: Long sleeves against the mountain sun.
  description:
    de: <p>Lange Ärmel gegen die Höhensonne. Der weite Schnitt lässt Luft an die Haut.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Long sleeves against the mountain sun. The loose cut lets the air through.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [shirts]
  materials: [Polyester]
  features: { activity: [hiking], protection: [sun] }
  specifications: { seasons: [summer], recycled: true }
  images:
    - url: products/sun-shirt.svg
      alt: { de: Sonnenshirt Gletscherlicht, en: Glacier Light Sun Shirt }
  price: { EUR: 44.90, GBP: 39.95, EUR-net: 37.73 }
  weightGrams: 140
  items:
    - { id: sun-shirt-s, variations: { color: blue, size: S }, ean: '2004711000234', stock: 860 }
    - { id: sun-shirt-m, variations: { color: blue, size: M }, stock: 0 }
    - { id: sun-shirt-l, variations: { color: blue, size: L }, stock: 0 }
    - { id: sun-shirt-xl, variations: { color: blue, size: XL }, stock: 245 }

- id: fleece-pullover
  name: { de: Fleecepullover Kaminholz, en: Log Pile Fleece Pullover }
  shortDescription:
    de: Leichte Zwischenschicht für das ganze Jahr.
    en: A light mid layer for the whole year.
  description:
    de: <p>Leichte Zwischenschicht für das ganze Jahr. Die Waffelstruktur speichert warme Luft.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>A light mid layer for the whole year. Its waffle knit traps warm air.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [shirts]
  materials: [Polyester]
  features: { activity: [hiking] }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  images:
    - url: products/fleece-pullover.svg
      alt: { de: Fleecepullover Kaminholz, en: Log Pile Fleece Pullover }
  price: { EUR: 49.90, GBP: 43.95, EUR-net: 41.93 }
  weightGrams: 290
  items:
    - id: fleece-pullover-s
      variations: { color: teal, size: S }
      ean: '2004711000241'
      stock: 620
    - { id: fleece-pullover-m, variations: { color: teal, size: M }, stock: 300 }
    - { id: fleece-pullover-l, variations: { color: teal, size: L }, stock: 310 }
    - { id: fleece-pullover-xl, variations: { color: teal, size: XL }, stock: 145 }
