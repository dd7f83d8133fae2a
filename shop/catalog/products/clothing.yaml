# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: rain-jacket
  name: { de: Regenjacke Schauer, en: Shower Rain Jacket }
  description:
    de: <p>Leichte, wasserdichte Jacke mit Kapuze. Sie passt in ihre eigene Tasche.</p>
    en: <p>A light, waterproof jacket with a hood. It packs into its own pocket.</p>
  brand: nebelgrat
  categories: [jackets]
  price: 129.00
  weightGrams: 340
  variations: &colorAndSize
    color: { de: Farbe, en: Colour }
    size: { de: Größe, en: Size }
  items:
    - id: rain-jacket-red-m
      variations: { color: &red { de: Rot, en: Red }, size: M }
      images: [products/rain-jacket-red.svg]
      stock: 25
    - id: rain-jacket-red-l
      variations: { color: *red, size: L }
      images: [products/rain-jacket-red.svg]
      stock: 18
    - id: rain-jacket-blue-m
      variations: { color: &blue { de: Blau, en: Blue }, size: M }
      images: [products/rain-jacket-blue.svg]
      stock: 30
    - id: rain-jacket-blue-l
      variations: { color: *blue, size: L }
      images: [products/rain-jacket-blue.svg]
      price: 99.00
      oldPrice: 129.00
      stock: 12

- id: merino-shirt
  name: { de: Merino-Shirt Talweg, en: Valley Merino Shirt }
  description:
    de: <p>Kurzärmliges Shirt aus feiner Merinowolle für lange Wanderungen.</p>
    en: <p>A short-sleeved shirt of fine merino wool, for long hikes.</p>
  brand: fernholt
  categories: [shirts]
  images: [products/merino-shirt.svg]
  price: 49.90
  weightGrams: 160
  variations: *colorAndSize
  items:
    - id: merino-shirt-green-s
      variations: { color: &green { de: Grün, en: Green }, size: S }
      stock: 40
    - id: merino-shirt-green-m
      variations: { color: *green, size: M }
      stock: 60
    - id: merino-shirt-green-l
      variations: { color: *green, size: L }
      stock: 45

- id: wool-hat
  name: { de: Wollmütze Raureif, en: Hoarfrost Wool Hat }
  description:
    de: <p>Gestrickte Mütze mit breitem Umschlag.</p>
    en: <p>A knitted hat with a wide cuff.</p>
  brand: fernholt
  categories: [accessories]
  images: [products/wool-hat.svg]
  price: 19.90
  oldPrice: 24.90
  weightGrams: 80
  stock: 80
