# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: backpack
  name: { de: Rucksack Passhöhe, en: High Pass Backpack }
  shortDescription:
    de: Wanderrucksack mit belüftetem Rücken.
    en: A hiking backpack with a ventilated back.
  description:
    de: <p>Wanderrucksack mit belüftetem Rücken. Die Regenhülle steckt im Bodenfach.</p><p>Schwere Dinge gehören nah an den Rücken.</p>
    en: <p>A hiking backpack with a ventilated back. The rain cover lives in the base pocket.</p><p>Pack heavy things close to your back.</p>
  sellingPoints:
    - { de: Luftiger Netzrücken, en: Airy mesh back }
    - { de: Mit Regenhülle, en: Rain cover included }
  brand: nebelgrat
  categories: [backpacks]
  tags: [Wanderrucksack, Rucksack]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking] }
  specifications: { recycled: true }
  badges: [bestseller]
  services: [repair]
  relations: { accessories: [bottle, dry-bag], alternatives: [daypack, trekking-pack] }
  images: [{ url: products/backpack.svg, alt: { de: Rucksack Passhöhe, en: High Pass Backpack } }]
  price: { EUR: 89.00, GBP: 78.00, EUR-net: 74.79 }
  weightGrams: 900
  items:
    - id: backpack-24
      variations: { color: green, volume: 24 }
      ean: '2004711000487'
      stock: 510
    - id: backpack-36
      variations: { color: green, volume: 36 }
      price: { EUR: 119.00, GBP: 105.00, EUR-net: 100.00 }
      weightGrams: 1250
      stock: 910

- id: trekking-pack
  name: { de: Trekkingrucksack Weitwanderer, en: Wayfarer Trekking Pack }
  shortDescription: { de: Trägt das Gepäck für zwei Wochen., en: Carries a fortnight of kit. }
  description:
    de: <p>Trägt das Gepäck für zwei Wochen. Die Rückenlänge ist stufenlos verstellbar.</p><p>Schwere Dinge gehören nah an den Rücken.</p>
    en: <p>Carries a fortnight of kit. The back length adjusts freely.</p><p>Pack heavy things close to your back.</p>
  brand: nebelgrat
  categories: [backpacks]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking] }
  specifications: { recycled: true }
  services: [repair]
  price: { EUR: 189.00, GBP: 166.00, EUR-net: 158.82 }
  weightGrams: 1900
  items:
    - id: trekking-pack-navy-50
      variations: { color: navy, volume: 50 }
      images: [products/trekking-pack-navy.svg]
      ean: '2004711000494'
      stock: 400
    - id: trekking-pack-navy-65
      variations: { color: navy, volume: 65 }
      images: [products/trekking-pack-navy.svg]
      price: { EUR: 226.00, GBP: 199.00, EUR-net: 189.92 }
      weightGrams: 2280
      stock: 0
    - id: trekking-pack-burgundy-50
      variations: { color: burgundy, volume: 50 }
      images: [products/trekking-pack-burgundy.svg]
      stock: 200
    - id: trekking-pack-burgundy-65
      variations: { color: burgundy, volume: 65 }
      images: [products/trekking-pack-burgundy.svg]
      price: { EUR: 226.00, GBP: 199.00, EUR-net: 189.92 }
      weightGrams: 2280
      stock: 235

- id: ultralight-pack
  name: { de: Leichtrucksack Federlast, en: Featherload Ultralight Pack }
  shortDescription:
    de: Viel Platz bei weniger als einem Kilo.
    en: Plenty of room at around a kilo.
  description:
    de: <p>Viel Platz bei weniger als einem Kilo. Das Rückenpolster dient auch als Sitzkissen.</p><p>Schwere Dinge gehören nah an den Rücken.</p>
    en: <p>Plenty of room at around a kilo. The back pad doubles as a seat.</p><p>Pack heavy things close to your back.</p>
  brand: nebelgrat
  categories: [backpacks]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking] }
  specifications: { recycled: false }
  badges: [ultralight]
  images:
    - url: products/ultralight-pack.svg
      alt: { de: Leichtrucksack Federlast, en: Featherload Ultralight Pack }
  price: { EUR: 169.00, GBP: 149.00, EUR-net: 142.02 }
  weightGrams: 850
  items:
    - id: ultralight-pack-50
      variations: { color: grey, volume: 50 }
      ean: '2004711000500'
      stock: 920
    - id: ultralight-pack-65
      variations: { color: grey, volume: 65 }
      price: { EUR: 202.00, GBP: 178.00, EUR-net: 169.75 }
      weightGrams: 1020
      stock: 395

- id: daypack
  name: { de: Tagesrucksack Brotzeit, en: Packed Lunch Daypack }
  shortDescription:
    de: Platz für Jacke, Flasche und Proviant.
    en: Room for a jacket, a bottle and lunch.
  description:
    de: <p>Platz für Jacke, Flasche und Proviant. Im Deckelfach hängt ein Schlüsselhaken.</p><p>Schwere Dinge gehören nah an den Rücken.</p>
    en: <p>Room for a jacket, a bottle and lunch. There is a key clip in the lid.</p><p>Pack heavy things close to your back.</p>
  brand: nebelgrat
  categories: [backpacks]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking] }
  specifications: { recycled: true }
  price: { EUR: 54.00, GBP: 48.00, EUR-net: 45.38 }
  weightGrams: 480
  items:
    - id: daypack-yellow-18
      variations: { color: yellow, volume: 18 }
      images: [products/daypack-yellow.svg]
      ean: '2004711000517'
      stock: 720
    - id: daypack-yellow-24
      variations: { color: yellow, volume: 24 }
      images: [products/daypack-yellow.svg]
      price: { EUR: 64.00, GBP: 56.00, EUR-net: 53.78 }
      weightGrams: 580
      stock: 215
    - id: daypack-teal-18
      variations: { color: teal, volume: 18 }
      images: [products/daypack-teal.svg]
      stock: 295
    - id: daypack-teal-24
      variations: { color: teal, volume: 24 }
      images: [products/daypack-teal.svg]
      price: { EUR: 64.00, GBP: 56.00, EUR-net: 53.78 }
      weightGrams: 580
      stock: 165
    - id: daypack-red-18
      variations: { color: red, volume: 18 }
      images: [products/daypack-red.svg]
      stock: 300
    - id: daypack-red-24
      variations: { color: red, volume: 24 }
      images: [products/daypack-red.svg]
      price: { EUR: 64.00, GBP: 56.00, EUR-net: 53.78 }
      weightGrams: 580
      stock: 160

- id: climbing-pack
  name: { de: Kletterrucksack Kamin, en: Chimney Climbing Pack }
  shortDescription: { de: Schmal und abriebfest., en: Slim and hard-wearing. }
  description:
    de: <p>Schmal und abriebfest. Das Seil findet unter dem Deckel Halt.</p><p>Schwere Dinge gehören nah an den Rücken.</p>
    en: <p>Slim and hard-wearing. A rope straps under the lid.</p><p>Pack heavy things close to your back.</p>
  brand: nebelgrat
  categories: [backpacks]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [climbing] }
  specifications: { recycled: true }
  images:
    - url: products/climbing-pack.svg
      alt: { de: Kletterrucksack Kamin, en: Chimney Climbing Pack }
  price: { EUR: 79.00, GBP: 70.00, EUR-net: 66.39 }
  weightGrams: 590
  items:
    - id: climbing-pack-18
      variations: { color: orange, volume: 18 }
      ean: '2004711000524'
      stock: 560
    - id: climbing-pack-24
      variations: { color: orange, volume: 24 }
      price: { EUR: 94.00, GBP: 83.00, EUR-net: 78.99 }
      weightGrams: 710
      stock: 115

- id: cycling-pack
  name: { de: Fahrradrucksack Kehre, en: Hairpin Cycling Pack }
  shortDescription: { de: Sitzt auch bergab ruhig am Rücken., en: Sits still on the way downhill. }
  description:
    de: <p>Sitzt auch bergab ruhig am Rücken. Ein Netz nimmt den Helm auf.</p><p>Schwere Dinge gehören nah an den Rücken.</p>
    en: <p>Sits still on the way downhill. A net holds your helmet.</p><p>Pack heavy things close to your back.</p>
  brand: nebelgrat
  categories: [backpacks]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [cycling] }
  specifications: { recycled: true }
  price: { EUR: 84.00, GBP: 74.00, EUR-net: 70.59 }
  weightGrams: 720
  items:
    - id: cycling-pack-blue-18
      variations: { color: blue, volume: 18 }
      images: [products/cycling-pack-blue.svg]
      ean: '2004711000531'
      stock: 720
    - id: cycling-pack-blue-24
      variations: { color: blue, volume: 24 }
      images: [products/cycling-pack-blue.svg]
      price: { EUR: 100.00, GBP: 88.00, EUR-net: 84.03 }
      weightGrams: 860
      stock: 260
    - id: cycling-pack-black-18
      variations: { color: black, volume: 18 }
      images: [products/cycling-pack-black.svg]
      stock: 265
    - id: cycling-pack-black-24
      variations: { color: black, volume: 24 }
      images: [products/cycling-pack-black.svg]
      price: { EUR: 100.00, GBP: 88.00, EUR-net: 84.03 }
      weightGrams: 860
      stock: 2

- id: commuter-pack
  name: { de: Pendlerrucksack Werktag, en: Weekday Commuter Pack }
  shortDescription: { de: Mit gepolstertem Fach für den Laptop., en: With a padded laptop sleeve. }
  description:
    de: <p>Mit gepolstertem Fach für den Laptop. Der feste Boden lässt ihn aufrecht stehen.</p><p>Schwere Dinge gehören nah an den Rücken.</p>
    en: <p>With a padded laptop sleeve. Its firm base keeps it upright.</p><p>Pack heavy things close to your back.</p>
  brand: nebelgrat
  categories: [backpacks]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [travel] }
  specifications: { recycled: true }
  badges: [new]
  price: { EUR: 94.00, GBP: 83.00, EUR-net: 78.99 }
  weightGrams: 810
  items:
    - id: commuter-pack-olive-18
      variations: { color: olive, volume: 18 }
      images: [products/commuter-pack-olive.svg]
      ean: '2004711000548'
      stock: 560
    - id: commuter-pack-olive-24
      variations: { color: olive, volume: 24 }
      images: [products/commuter-pack-olive.svg]
      price: { EUR: 112.00, GBP: 99.00, EUR-net: 94.12 }
      weightGrams: 970
      stock: 290
    - id: commuter-pack-black-18
      variations: { color: black, volume: 18 }
      images: [products/commuter-pack-black.svg]
      stock: 285
    - id: commuter-pack-black-24
      variations: { color: black, volume: 24 }
      images: [products/commuter-pack-black.svg]
      price: { EUR: 112.00, GBP: 99.00, EUR-net: 94.12 }
      weightGrams: 970
      stock: 275
