# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: down-jacket
  name: { de: Daunenjacke Firn, en: Snowfield Down Jacket }
  shortDescription: { de: Warme Daune bei kleinem Packmaß., en: Warm down that packs small. }
  description:
    de: <p>Warme Daune bei kleinem Packmaß. Schmale Kammern halten die Füllung an ihrem Platz.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Warm down that packs small. Narrow baffles keep the filling in place.</p><p>Wash at 30 °C without softener.</p>
  brand: firnlicht
  categories: [insulated-jackets]
  materials: [{ de: Polyamid, en: Polyamide }, { de: Daune, en: Down }]
  features: { activity: [winter, hiking], protection: [wind, snow] }
  specifications: { seasons: [autumn, winter], recycled: true }
  services: [repair]
  relations: { accessories: [bobble-hat, down-mittens], alternatives: [quilted-jacket] }
  price: { EUR: 219.00, GBP: 193.00, EUR-net: 184.03 }
  sale:
    price: { EUR: 179.00, GBP: 158.00, EUR-net: 150.42 }
    from: 2098-11-28
    until: 2098-12-01
  weightGrams: 420
  items:
    - id: down-jacket-navy-s
      variations: { color: navy, size: S }
      images: [products/down-jacket-navy.svg]
      ean: '2004711000104'
      stock: 710
    - id: down-jacket-navy-m
      variations: { color: navy, size: M }
      images: [products/down-jacket-navy.svg]
      stock: 365
    - id: down-jacket-navy-l
      variations: { color: navy, size: L }
      images: [products/down-jacket-navy.svg]
      stock: 125
    - id: down-jacket-orange-s
      variations: { color: orange, size: S }
      images: [products/down-jacket-orange.svg]
      stock: 345
    - id: down-jacket-orange-m
      variations: { color: orange, size: M }
      images: [products/down-jacket-orange.svg]
      stock: 295
    - id: down-jacket-orange-l
      variations: { color: orange, size: L }
      images: [products/down-jacket-orange.svg]
      stock: 390

- id: quilted-jacket
  name: { de: Steppjacke Morgentau, en: Morning Dew Quilted Jacket }
  shortDescription:
    de: Wärmt auch dann, wenn sie feucht wird.
    en: Stays warm even when it gets damp.
  description:
    de: <p>Wärmt auch dann, wenn sie feucht wird. Die Füllung trocknet über Nacht in der Hütte.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Stays warm even when it gets damp. The filling dries overnight in the hut.</p><p>Wash at 30 °C without softener.</p>
  brand: firnlicht
  categories: [insulated-jackets]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [hiking], protection: [wind, snow] }
  specifications: { seasons: [autumn, winter], recycled: true }
  services: [repair]
  price: { EUR: 139.00, GBP: 122.00, EUR-net: 116.81 }
  oldPrice: { EUR: 169.00, GBP: 149.00, EUR-net: 142.02 }
  weightGrams: 390
  items:
    - id: quilted-jacket-green-s
      variations: { color: green, size: S }
      images: [products/quilted-jacket-green.svg]
      ean: '2004711000111'
      stock: 440
    - id: quilted-jacket-green-m
      variations: { color: green, size: M }
      images: [products/quilted-jacket-green.svg]
      stock: 280
    - id: quilted-jacket-green-l
      variations: { color: green, size: L }
      images: [products/quilted-jacket-green.svg]
      stock: 300
    - id: quilted-jacket-burgundy-s
      variations: { color: burgundy, size: S }
      images: [products/quilted-jacket-burgundy.svg]
      stock: 370
    - id: quilted-jacket-burgundy-m
      variations: { color: burgundy, size: M }
      images: [products/quilted-jacket-burgundy.svg]
      stock: 1
    - id: quilted-jacket-burgundy-l
      variations: { color: burgundy, size: L }
      images: [products/quilted-jacket-burgundy.svg]
      stock: 380

- id: winter-parka
  name: { de: Winterparka Polarnacht, en: Polar Night Parka }
  shortDescription:
    de: Dick gefütterter Parka für strengen Frost.
    en: A thickly padded parka for hard frost.
  description:
    de: <p>Dick gefütterter Parka für strengen Frost. In den Taschen wärmt Fleece die Hände.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>A thickly padded parka for hard frost. Fleece-lined pockets warm your hands.</p><p>Wash at 30 °C without softener.</p>
  brand: firnlicht
  categories: [insulated-jackets]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [winter, hiking], protection: [wind, snow] }
  specifications: { seasons: [autumn, winter], recycled: false }
  services: [repair]
  images:
    - url: products/winter-parka.svg
      alt: { de: Winterparka Polarnacht, en: Polar Night Parka }
  price: { EUR: 245.00, GBP: 216.00, EUR-net: 205.88 }
  weightGrams: 1180
  items:
    - id: winter-parka-s
      variations: { color: olive, size: S }
      ean: '2004711000128'
      stock: 860
    - { id: winter-parka-m, variations: { color: olive, size: M }, stock: 365 }
    - { id: winter-parka-l, variations: { color: olive, size: L }, stock: 325 }
    - { id: winter-parka-xl, variations: { color: olive, size: XL }, stock: 300 }

- id: down-vest
  name: { de: Daunenweste Zwischenzeit, en: Interlude Down Gilet }
  shortDescription:
    de: Wärme für den Rumpf, Freiheit für die Arme.
    en: Warmth for your core, freedom for your arms.
  description:
    de: <p>Wärme für den Rumpf, Freiheit für die Arme. Sie trägt unter einer Regenjacke kaum auf.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Warmth for your core, freedom for your arms. It adds little bulk under a rain jacket.</p><p>Wash at 30 °C without softener.</p>
  brand: firnlicht
  categories: [insulated-jackets]
  materials: [{ de: Polyamid, en: Polyamide }, { de: Daune, en: Down }]
  features: { activity: [hiking], protection: [snow] }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  price: { EUR: 99.00, GBP: 87.00, EUR-net: 83.19 }
  weightGrams: 210
  items:
    - id: down-vest-red-s
      variations: { color: red, size: S }
      images: [products/down-vest-red.svg]
      ean: '2004711000135'
      stock: 500
    - id: down-vest-red-m
      variations: { color: red, size: M }
      images: [products/down-vest-red.svg]
      stock: 395
    - id: down-vest-red-l
      variations: { color: red, size: L }
      images: [products/down-vest-red.svg]
      stock: 3
    - id: down-vest-black-s
      variations: { color: black, size: S }
      images: [products/down-vest-black.svg]
      stock: 235
    - id: down-vest-black-m
      variations: { color: black, size: M }
      images: [products/down-vest-black.svg]
      stock: 395
    - id: down-vest-black-l
      variations: { color: black, size: L }
      images: [products/down-vest-black.svg]
      stock: 365
