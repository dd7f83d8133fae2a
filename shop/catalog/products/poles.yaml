# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: trekking-poles
  name: { de: Wanderstöcke Vierbeiner, en: Four Legs Trekking Poles }
  shortDescription: { de: Entlasten die Knie beim Abstieg., en: Spare your knees on the way down. }
  description:
    de: <p>Entlasten die Knie beim Abstieg. Die Korkgriffe bleiben auch verschwitzt griffig.</p><p>Wir liefern sie paarweise, mit Gummipuffern.</p>
    en: <p>Spare your knees on the way down. The cork grips hold even in sweaty hands.</p><p>Sold as a pair, with rubber tips.</p>
  brand: trittholm
  categories: [poles]
  materials: [Aluminium]
  features: { activity: [hiking] }
  images:
    - url: products/trekking-poles.svg
      alt: { de: Wanderstöcke Vierbeiner, en: Four Legs Trekking Poles }
  price: { EUR: 69.00, GBP: 61.00, EUR-net: 57.98 }
  weightGrams: 480
  items:
    - id: trekking-poles-115
      variations: { color: blue, length: 115 }
      ean: '2004711000937'
      stock: 940
    - { id: trekking-poles-130, variations: { color: blue, length: 130 }, stock: 1 }

- id: folding-poles
  name: { de: Faltstöcke Zickzack, en: Zigzag Folding Poles }
  shortDescription: { de: Leichte Stöcke aus Carbon., en: Light poles of carbon fibre. }
  description:
    de: <p>Leichte Stöcke aus Carbon. Gefaltet passen sie in den Tagesrucksack.</p><p>Wir liefern sie paarweise, mit Gummipuffern.</p>
    en: <p>Light poles of carbon fibre. Folded, they fit in a daypack.</p><p>Sold as a pair, with rubber tips.</p>
  brand: trittholm
  categories: [poles]
  materials: [{ de: Carbon, en: Carbon fibre }]
  features: { activity: [hiking] }
  price: { EUR: 119.00, GBP: 105.00, EUR-net: 100.00 }
  weightGrams: 290
  items:
    - id: folding-poles-black-115
      variations: { color: black, length: 115 }
      images: [products/folding-poles-black.svg]
      ean: '2004711000944'
      stock: 820
    - id: folding-poles-black-130
      variations: { color: black, length: 130 }
      images: [products/folding-poles-black.svg]
      stock: 175
    - id: folding-poles-red-115
      variations: { color: red, length: 115 }
      images: [products/folding-poles-red.svg]
      stock: 250
    - id: folding-poles-red-130
      variations: { color: red, length: 130 }
      images: [products/folding-poles-red.svg]
      stock: 280

- id: snow-poles
  name: { de: Tourenstöcke Spitzkehre, en: Kick Turn Touring Poles }
  shortDescription: { de: Mit großen Tellern für den Schnee., en: With large baskets for snow. }
  description:
    de: <p>Mit großen Tellern für den Schnee. Der lange Griff hilft beim Queren.</p><p>Wir liefern sie paarweise, mit Gummipuffern.</p>
    en: <p>With large baskets for snow. The long grip helps on traverses.</p><p>Sold as a pair, with rubber tips.</p>
  brand: trittholm
  categories: [poles]
  materials: [Aluminium]
  features: { activity: [winter] }
  images:
    - url: products/snow-poles.svg
      alt: { de: Tourenstöcke Spitzkehre, en: Kick Turn Touring Poles }
  price: { EUR: 79.00, GBP: 70.00, EUR-net: 66.39 }
  weightGrams: 540
  items:
    - id: snow-poles-115
      variations: { color: orange, length: 115 }
      ean: '2004711000951'
      stock: 630
    - { id: snow-poles-130, variations: { color: orange, length: 130 }, stock: 350 }
