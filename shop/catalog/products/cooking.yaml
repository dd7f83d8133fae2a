# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: bottle
  name: { de: Trinkflasche Quelle, en: Spring Water Bottle }
  shortDescription:
    de: Flasche aus Edelstahl für 750 ml.
    en: A stainless steel bottle for 750 ml.
  description:
    de: <p>Flasche aus Edelstahl für 750 ml. Sie hält auch bei Kohlensäure dicht.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>A stainless steel bottle for 750 ml. It also holds fizzy drinks.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [hiking] }
  badges: [bestseller]
  images: [{ url: products/bottle.svg, alt: { de: Trinkflasche Quelle, en: Spring Water Bottle } }]
  price: { EUR: 24.50, GBP: 21.95, EUR-net: 20.59 }
  weightGrams: 210
  items:
    - { id: bottle, variations: { color: teal }, ean: '2004711000739', stock: 570 }

- id: vacuum-flask
  name: { de: Isolierflasche Gipfeltee, en: Summit Tea Vacuum Flask }
  shortDescription: { de: Hält Tee einen Tag lang heiß., en: Keeps tea hot all day. }
  description:
    de: <p>Hält Tee einen Tag lang heiß. Zum Reinigen lässt sich der Verschluss zerlegen.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>Keeps tea hot all day. The stopper comes apart for cleaning.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking, gifts]
  tags: [Teekanne, Flask]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [hiking] }
  price: { EUR: 34.90, GBP: 30.95, EUR-net: 29.33 }
  weightGrams: 380
  items:
    - id: vacuum-flask-red
      variations: { color: red }
      images: [products/vacuum-flask-red.svg]
      ean: '2004711000746'
      stock: 460
    - id: vacuum-flask-black
      variations: { color: black }
      images: [products/vacuum-flask-black.svg]
      stock: 390
    - id: vacuum-flask-green
      variations: { color: green }
      images: [products/vacuum-flask-green.svg]
      stock: 260

- id: kids-bottle
  name: { de: Kinderflasche Kaulquappe, en: Tadpole Children's Bottle }
  shortDescription: { de: Kleine Flasche für kleine Hände., en: A small bottle for small hands. }
  description:
    de: <p>Kleine Flasche für kleine Hände. Der Deckel kann nicht verloren gehen.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>A small bottle for small hands. The lid cannot get lost.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [hiking] }
  price: { EUR: 16.90, GBP: 14.95, EUR-net: 14.20 }
  weightGrams: 130
  items:
    - id: kids-bottle-yellow
      variations: { color: yellow }
      images: [products/kids-bottle-yellow.svg]
      ean: '2004711000753'
      stock: 690
    - id: kids-bottle-blue
      variations: { color: blue }
      images: [products/kids-bottle-blue.svg]
      stock: 205

- id: filter-bottle
  name: { de: Filterflasche Bachlauf, en: Brook Filter Bottle }
  shortDescription: { de: Filtert Wasser beim Trinken., en: Filters water as you drink. }
  description:
    de: <p>Filtert Wasser beim Trinken. Eine Kartusche reicht für einen Sommer.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>Filters water as you drink. One cartridge lasts a summer.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [hiking] }
  images:
    - url: products/filter-bottle.svg
      alt: { de: Filterflasche Bachlauf, en: Brook Filter Bottle }
  price: { EUR: 44.90, GBP: 39.95, EUR-net: 37.73 }
  weightGrams: 160
  items:
    - { id: filter-bottle, variations: { color: blue }, ean: '2004711000760', stock: 450 }

- id: enamel-mug
  name: { de: Emaille-Becher Lagerfeuer, en: Campfire Enamel Mug }
  shortDescription: { de: Becher für 350 ml., en: A mug for 350 ml. }
  description:
    de: <p>Becher für 350 ml. Er darf auch auf den Kocher.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>A mug for 350 ml. It can go on the stove.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking, gifts]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [camping] }
  images:
    - url: products/enamel-mug.svg
      alt: { de: Emaille-Becher Lagerfeuer, en: Campfire Enamel Mug }
  price: { EUR: 12.90, GBP: 10.95, EUR-net: 10.84 }
  weightGrams: 130
  items:
    - { id: enamel-mug, variations: { color: navy }, ean: '2004711000777' }

- id: titanium-mug
  name: { de: Titanbecher Gramm, en: Gram Titanium Mug }
  shortDescription: { de: Becher und kleiner Topf in einem., en: A mug and a small pot in one. }
  description:
    de: <p>Becher und kleiner Topf in einem. Eine kleine Gaskartusche passt hinein.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>A mug and a small pot in one. A small gas canister nests inside.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking]
  materials: [{ de: Titan, en: Titanium }]
  features: { activity: [camping] }
  badges: [ultralight]
  images:
    - { url: products/titanium-mug.svg, alt: { de: Titanbecher Gramm, en: Gram Titanium Mug } }
  price: { EUR: 32.90, GBP: 28.95, EUR-net: 27.65 }
  weightGrams: 62
  items:
    - { id: titanium-mug, variations: { color: grey }, ean: '2004711000784', stock: 440 }

- id: insulated-mug
  name: { de: Thermobecher Morgengrauen, en: Daybreak Insulated Mug }
  shortDescription:
    de: Heißer Kaffee, kühle Finger.
    en: Hot coffee, cool fingers.
  description:
    de: <p>Heißer Kaffee, kühle Finger. Die doppelte Wand beschlägt nicht.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>Hot coffee, cool fingers. The double wall never sweats.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [camping] }
  price: { EUR: 21.90, GBP: 18.95, EUR-net: 18.40 }
  weightGrams: 190
  items:
    - id: insulated-mug-orange
      variations: { color: orange }
      images: [products/insulated-mug-orange.svg]
      ean: '2004711000791'
      stock: 680
    - id: insulated-mug-green
      variations: { color: green }
      images: [products/insulated-mug-green.svg]
      stock: 325

- id: cooking-pot
  name: { de: Kochtopf Eintopf, en: Hotpot Cooking Pot }
  shortDescription: { de: Leichter Topf mit Siebdeckel., en: A light pot with a strainer lid. }
  description:
    de: <p>Leichter Topf mit Siebdeckel. Innen ist eine Skala eingeprägt.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>A light pot with a strainer lid. A scale is stamped on the inside.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking]
  materials: [Aluminium]
  features: { activity: [camping] }
  images:
    - { url: products/cooking-pot.svg, alt: { de: Kochtopf Eintopf, en: Hotpot Cooking Pot } }
  price: { EUR: 29.90, GBP: 25.95, EUR-net: 25.13 }
  weightGrams: 220
  items:
    - id: cooking-pot-1
      variations: { color: grey, volume: 1 }
      ean: '2004711000807'
      stock: 530
    - id: cooking-pot-2
      variations: { color: grey, volume: 2 }
      price: { EUR: 35.90, GBP: 31.95, EUR-net: 30.17 }
      weightGrams: 260
      stock: 1

- id: camp-kettle
  name: { de: Lagerkessel Glut, en: Ember Camp Pot }
  shortDescription:
    de: Schwerer Kessel für das offene Feuer.
    en: A sturdy pot for the open fire.
  description:
    de: <p>Schwerer Kessel für das offene Feuer. Der dicke Boden verteilt die Hitze.</p><p>Vor dem ersten Gebrauch mit warmem Wasser ausspülen.</p>
    en: <p>A sturdy pot for the open fire. The thick base spreads the heat.</p><p>Rinse with warm water before first use.</p>
  brand: kieselbach
  categories: [cooking]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [camping] }
  price: { EUR: 39.90, GBP: 34.95, EUR-net: 33.53 }
  weightGrams: 520
  items:
    - id: camp-kettle-black-1
      variations: { color: black, volume: 1 }
      images: [products/camp-kettle-black.svg]
      ean: '2004711000814'
      stock: 730
    - id: camp-kettle-black-2
      variations: { color: black, volume: 2 }
      images: [products/camp-kettle-black.svg]
      price: { EUR: 47.90, GBP: 41.95, EUR-net: 40.25 }
      weightGrams: 620
      stock: 310
    - id: camp-kettle-red-1
      variations: { color: red, volume: 1 }
      images: [products/camp-kettle-red.svg]
      stock: 255
    - id: camp-kettle-red-2
      variations: { color: red, volume: 2 }
      images: [products/camp-kettle-red.svg]
      price: { EUR: 47.90, GBP: 41.95, EUR-net: 40.25 }
      weightGrams: 620
      stock: 310

- id: gas-stove
  name: { de: Gaskocher Flämmchen, en: Little Flame Gas Stove }
  shortDescription:
    de: Faltbarer Kocher für Schraubkartuschen.
    en: A folding stove for screw-on canisters.
  description:
    de: <p>Faltbarer Kocher für Schraubkartuschen. Die Flamme lässt sich fein regeln.</p><p>Nur im Freien verwenden. Die Kartusche liegt nicht bei.</p>
    en: <p>A folding stove for screw-on canisters. The flame turns down to a simmer.</p><p>For outdoor use only. The canister is not included.</p>
  brand: kieselbach
  categories: [cooking]
  channels: [de, business]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [camping] }
  relations: { accessories: [cooking-pot, camp-cookbook], alternatives: [storm-stove] }
  images:
    - { url: products/gas-stove.svg, alt: { de: Gaskocher Flämmchen, en: Little Flame Gas Stove } }
  price: { EUR: 39.90, GBP: 34.95, EUR-net: 33.53 }
  weightGrams: 85
  items:
    - { id: gas-stove, variations: { color: orange }, ean: '2004711000821', stock: 710 }

- id: storm-stove
  name: { de: Sturmkocher Windstille, en: Dead Calm Storm Stove }
  shortDescription: { de: Kocht auch bei starkem Wind., en: Boils even in a strong wind. }
  description:
    de: <p>Kocht auch bei starkem Wind. Ein Druckregler hilft bei Kälte.</p><p>Nur im Freien verwenden. Die Kartusche liegt nicht bei.</p>
    en: <p>Boils even in a strong wind. A pressure regulator helps in the cold.</p><p>For outdoor use only. The canister is not included.</p>
  brand: kieselbach
  categories: [cooking]
  channels: [de, business]
  materials: [{ de: Edelstahl, en: Stainless steel }]
  features: { activity: [camping] }
  images:
    - url: products/storm-stove.svg
      alt: { de: Sturmkocher Windstille, en: Dead Calm Storm Stove }
  price: { EUR: 84.90, GBP: 74.95, EUR-net: 71.34 }
  weightGrams: 340
  items:
    - { id: storm-stove, variations: { color: blue }, ean: '2004711000838', stock: 500 }
