# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: backpack
  name: { de: Rucksack Passhöhe, en: High Pass Backpack }
  description:
    de: <p>Wanderrucksack mit belüftetem Rücken und Regenhülle.</p>
    en: <p>A hiking backpack with a ventilated back and a rain cover.</p>
  brand: nebelgrat
  categories: [backpacks]
  images: [products/backpack.svg]
  variations:
    volume: { de: Volumen, en: Volume }
  items:
    - { id: backpack-24, variations: { volume: 24 l }, price: 89.00, weightGrams: 900, stock: 20 }
    - { id: backpack-36, variations: { volume: 36 l }, price: 119.00, weightGrams: 1250, stock: 14 }

- id: bottle
  name: { de: Trinkflasche Quelle, en: Spring Water Bottle }
  description:
    de: <p>Flasche aus Edelstahl für 750 ml, dicht auch bei Kohlensäure.</p>
    en: <p>A stainless steel bottle for 750 ml that also holds fizzy drinks.</p>
  brand: kieselbach
  categories: [camping]
  images: [products/bottle.svg]
  price: 24.50
  weightGrams: 210
  stock: 200

- id: tent
  name: { de: Zelt Lichtung, en: Glade Tent }
  description:
    de: <p>Zelt für zwei Personen und drei Jahreszeiten.</p>
    en: <p>A tent for two people and three seasons.</p>
  brand: nebelgrat
  categories: [camping]
  images: [products/tent.svg]
  price: 279.00
  weightGrams: 2100
  stock: 0 # Sold out.

- id: enamel-mug
  name: { de: Emaille-Becher Lagerfeuer, en: Campfire Enamel Mug }
  description:
    de: <p>Becher für 350 ml, der auch auf den Kocher darf.</p>
    en: <p>A mug for 350 ml that can go on the stove.</p>
  brand: kieselbach
  categories: [camping]
  images: [products/enamel-mug.svg]
  price: 12.90
  weightGrams: 130
  # Without `stock`, it is not counted and the mug is always available.

- id: hiking-guide
  name: { de: Wanderführer Mittelgebirge, en: Uplands Hiking Guide }
  description:
    de: <p>Vierzig Tagestouren mit Karten und Höhenprofilen.</p>
    en: <p>Forty day walks, with maps and elevation profiles.</p>
  categories: [books]
  images: [products/hiking-guide.svg]
  price: 16.00
  taxClass: reduced
  weightGrams: 280
  stock: 50
