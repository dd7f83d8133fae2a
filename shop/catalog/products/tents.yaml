# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: tent
  name: { de: Zelt Lichtung, en: Glade Tent }
  shortDescription:
    de: Zelt für zwei Personen und drei Jahreszeiten.
    en: A tent for two people and three seasons.
  description:
    de: <p>Zelt für zwei Personen und drei Jahreszeiten. Jeder hat seinen eigenen Eingang.</p><p>Heringe, Leinen und Packsack liegen bei.</p>
    en: <p>A tent for two people and three seasons. Each sleeper has a door of their own.</p><p>Pegs, guy lines and a bag are included.</p>
  sellingPoints:
    - { de: Zwei Eingänge, en: Two doors }
    - { de: Steht ohne Heringe, en: Free-standing }
  brand: nebelgrat
  categories: [tents]
  materials: [Polyester, Aluminium]
  features: { activity: [camping], protection: [rain], waterColumn: 4000 }
  specifications: { sleeps: 2, seasons: [spring, summer, autumn] }
  services: [repair]
  relations: { accessories: [tent-light, air-mat], alternatives: [solo-tent, family-tent] }
  images: [{ url: products/tent.svg, alt: { de: Zelt Lichtung, en: Glade Tent } }]
  documents:
    - { url: documents/tent-pitching.pdf, name: { de: Aufbauanleitung, en: Pitching guide } }
  price: { EUR: 279.00, GBP: 246.00, EUR-net: 234.45 }
  weightGrams: 2100
  items:
    - { id: tent, variations: { color: green }, ean: '2004711000593', stock: 0 }

- id: solo-tent
  name: { de: Einpersonenzelt Einsiedler, en: Hermit Solo Tent }
  shortDescription:
    de: Kleines Zelt für lange Wege allein.
    en: A small tent for long walks alone.
  description:
    de: <p>Kleines Zelt für lange Wege allein. In der Apsis bleibt der Rucksack trocken.</p><p>Heringe, Leinen und Packsack liegen bei.</p>
    en: <p>A small tent for long walks alone. Your pack stays dry in the porch.</p><p>Pegs, guy lines and a bag are included.</p>
  brand: nebelgrat
  categories: [tents]
  materials: [Polyester, Aluminium]
  features: { activity: [camping], protection: [rain], waterColumn: 3000 }
  specifications: { sleeps: 1, seasons: [spring, summer, autumn] }
  badges: [ultralight]
  services: [repair]
  price: { EUR: 199.00, GBP: 175.00, EUR-net: 167.23 }
  weightGrams: 1150
  items:
    - id: solo-tent-olive
      variations: { color: olive }
      images: [products/solo-tent-olive.svg]
      ean: '2004711000609'
      stock: 720
    - id: solo-tent-sand
      variations: { color: sand }
      images: [products/solo-tent-sand.svg]
      stock: 165

- id: family-tent
  name: { de: Familienzelt Sommerferien, en: Summer Holiday Family Tent }
  shortDescription:
    de: Vier Schlafplätze und Stehhöhe.
    en: Sleeps four, with room to stand.
  description:
    de: <p>Vier Schlafplätze und Stehhöhe. Die dunkle Kabine lässt Kinder länger schlafen.</p><p>Heringe, Leinen und Packsack liegen bei.</p>
    en: <p>Sleeps four, with room to stand. The dark bedroom lets children sleep in.</p><p>Pegs, guy lines and a bag are included.</p>
  brand: nebelgrat
  categories: [tents]
  materials: [Polyester, Aluminium]
  features: { activity: [camping], protection: [rain], waterColumn: 4000 }
  specifications: { sleeps: 4, seasons: [spring, summer, autumn] }
  services: [repair]
  images:
    - url: products/family-tent.svg
      alt: { de: Familienzelt Sommerferien, en: Summer Holiday Family Tent }
  price: { EUR: 389.00, GBP: 342.00, EUR-net: 326.89 }
  weightGrams: 7800
  items:
    - { id: family-tent, variations: { color: blue }, ean: '2004711000616', stock: 880 }

- id: festival-tent
  name: { de: Kuppelzelt Wochenende, en: Weekend Dome Tent }
  shortDescription: { de: Steht in fünf Minuten., en: Up in five minutes. }
  description:
    de: <p>Steht in fünf Minuten. Farbige Stangen zeigen, was wohin gehört.</p><p>Heringe, Leinen und Packsack liegen bei.</p>
    en: <p>Up in five minutes. Coloured poles show what goes where.</p><p>Pegs, guy lines and a bag are included.</p>
  brand: nebelgrat
  categories: [tents]
  channels: [de, gb]
  materials: [Polyester, Aluminium]
  features: { activity: [camping], protection: [rain], waterColumn: 2000 }
  specifications: { sleeps: 3, seasons: [summer] }
  services: [repair]
  price: { EUR: 89.00, GBP: 78.00, EUR-net: 74.79 }
  oldPrice: { EUR: 119.00, GBP: 105.00, EUR-net: 100.00 }
  weightGrams: 2900
  items:
    - id: festival-tent-orange
      variations: { color: orange }
      images: [products/festival-tent-orange.svg]
      ean: '2004711000623'
      stock: 930
    - id: festival-tent-teal
      variations: { color: teal }
      images: [products/festival-tent-teal.svg]
      stock: 90

- id: tarp-tent
  name: { de: Tarpzelt Vordach, en: Awning Tarp Shelter }
  shortDescription: { de: Leichtes Dach ohne Boden., en: A light roof without a floor. }
  description:
    de: <p>Leichtes Dach ohne Boden. Zwei Wanderstöcke dienen als Gestänge.</p><p>Heringe, Leinen und Packsack liegen bei.</p>
    en: <p>A light roof without a floor. Two trekking poles hold it up.</p><p>Pegs, guy lines and a bag are included.</p>
  brand: nebelgrat
  categories: [tents]
  materials: [Polyester, Aluminium]
  features: { activity: [camping], protection: [rain], waterColumn: 1500 }
  specifications: { sleeps: 2, seasons: [spring, summer, autumn] }
  services: [repair]
  images: [{ url: products/tarp-tent.svg, alt: { de: Tarpzelt Vordach, en: Awning Tarp Shelter } }]
  price: { EUR: 79.00, GBP: 70.00, EUR-net: 66.39 }
  weightGrams: 540
  items:
    - { id: tarp-tent, variations: { color: sand }, ean: '2004711000630', stock: 770 }
