# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: fleece-jacket
  name: { de: Fleecejacke Moosbett, en: Moss Bed Fleece Jacket }
  shortDescription: { de: Weiches Fleece für kühle Abende., en: Soft fleece for cool evenings. }
  description:
    de: <p>Weiches Fleece für kühle Abende. Flache Nähte drücken nicht unter dem Rucksack.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Soft fleece for cool evenings. Flat seams do not rub under a pack.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [fleece-jackets]
  materials: [Polyester]
  features: { activity: [hiking] }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  price: { EUR: 69.00, GBP: 61.00, EUR-net: 57.98 }
  sale: { price: { EUR: 55.00, GBP: 48.00, EUR-net: 46.22 }, from: 2025-01-01, until: 2099-12-31 }
  weightGrams: 380
  items:
    - id: fleece-jacket-green-s
      variations: { color: green, size: S }
      images: [products/fleece-jacket-green.svg]
      ean: '2004711000142'
      stock: 480
    - id: fleece-jacket-green-m
      variations: { color: green, size: M }
      images: [products/fleece-jacket-green.svg]
      stock: 255
    - id: fleece-jacket-green-l
      variations: { color: green, size: L }
      images: [products/fleece-jacket-green.svg]
      stock: 305
    - id: fleece-jacket-grey-s
      variations: { color: grey, size: S }
      images: [products/fleece-jacket-grey.svg]
      stock: 320
    - id: fleece-jacket-grey-m
      variations: { color: grey, size: M }
      images: [products/fleece-jacket-grey.svg]
      stock: 175
    - id: fleece-jacket-grey-l
      variations: { color: grey, size: L }
      images: [products/fleece-jacket-grey.svg]
      stock: 175

- id: softshell-jacket
  name: { de: Softshelljacke Gratwind, en: Ridge Wind Softshell Jacket }
  shortDescription:
    de: Winddicht und dehnbar für den Aufstieg.
    en: Windproof and stretchy for the climb.
  description:
    de: <p>Winddicht und dehnbar für den Aufstieg. Reißverschlüsse unter den Armen lassen Wärme hinaus.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Windproof and stretchy for the climb. Underarm zips let the heat out.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [fleece-jackets]
  materials: [Polyester]
  features: { activity: [hiking], protection: [wind] }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  images:
    - url: products/softshell-jacket.svg
      alt: { de: Softshelljacke Gratwind, en: Ridge Wind Softshell Jacket }
  price: { EUR: 119.00, GBP: 105.00, EUR-net: 100.00 }
  weightGrams: 490
  items:
    - id: softshell-jacket-s
      variations: { color: teal, size: S }
      ean: '2004711000159'
      stock: 710
    - { id: softshell-jacket-m, variations: { color: teal, size: M }, stock: 195 }
    - { id: softshell-jacket-l, variations: { color: teal, size: L }, stock: 80 }
    - { id: softshell-jacket-xl, variations: { color: teal, size: XL }, stock: 315 }

- id: wind-jacket
  name: { de: Windjacke Böe, en: Gust Wind Jacket }
  shortDescription:
    de: Wiegt kaum mehr als eine Tafel Schokolade.
    en: Weighs little more than a bar of chocolate.
  description:
    de: <p>Wiegt kaum mehr als eine Tafel Schokolade. Verpackt ist sie so groß wie ein Apfel.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Weighs little more than a bar of chocolate. Packed, it is the size of an apple.</p><p>Wash at 30 °C without softener.</p>
  brand: fernholt
  categories: [fleece-jackets]
  materials: [Polyester]
  features: { activity: [running, cycling, hiking], protection: [wind] }
  specifications: { seasons: [spring, summer, autumn], recycled: false }
  badges: [ultralight]
  images: [{ url: products/wind-jacket.svg, alt: { de: Windjacke Böe, en: Gust Wind Jacket } }]
  price: { EUR: 59.00, GBP: 52.00, EUR-net: 49.58 }
  weightGrams: 110
  items:
    - { id: wind-jacket-s, variations: { color: blue, size: S }, ean: '2004711000166', stock: 480 }
    - { id: wind-jacket-m, variations: { color: blue, size: M }, stock: 110 }
    - { id: wind-jacket-l, variations: { color: blue, size: L }, stock: 330 }
    - { id: wind-jacket-xl, variations: { color: blue, size: XL }, stock: 330 }
