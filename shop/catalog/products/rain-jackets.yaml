# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: rain-jacket
  name: { de: Regenjacke Schauer, en: Shower Rain Jacket }
  shortDescription:
    de: Leichte, wasserdichte Jacke mit Kapuze.
    en: A light, waterproof jacket with a hood.
  description:
    de: <p>Leichte, <strong>wasserdichte</strong> Jacke mit Kapuze. Sie passt in ihre eigene Tasche.</p><ul><li>Zwei Seitentaschen</li><li>Kordelzug im Saum</li></ul>
    en: <p>A light, <strong>waterproof</strong> jacket with a hood. It packs into its own pocket.</p><ul><li>Two side pockets</li><li>Drawcord hem</li></ul>
  sellingPoints:
    - { de: Verklebte Nähte, en: Taped seams }
    - { de: Verstellbare Kapuze, en: Adjustable hood }
    - { de: Nur 340 Gramm, en: Only 340 grams }
  brand: nebelgrat
  categories: [rain-jackets]
  tags: [Anorak, Cagoule]
  materials: [Polyester]
  features:
    activity: [hiking]
    protection: [rain, wind]
    waterColumn: 15000
    fit:
      de: Normal, mit Platz für ein Fleece
      en: Regular, with room for a fleece
  specifications:
    seasons: [spring, summer, autumn]
    recycled: true
    care: { de: Bei 30 °C ohne Weichspüler waschen., en: Wash at 30 °C without softener. }
    fabricWeight: 115
    liningColor: '#2b2f36'
    released: 2025-03-01
    packedVolume: 1.2
    purchasingNote: Reorder by March
  badges: [bestseller]
  services: [repair]
  relations:
    accessories:
      - rain-trousers
      - { product: dry-bag, attributes: { quantity: 2 } }
      - { item: merino-shirt-green-m, attributes: { quantity: 1 } }
    alternatives: [hardshell-jacket, raincoat]
  images:
    - url: products/rain-jacket-red.svg
      role: MAIN_IMAGE
      alt: { de: Rote Regenjacke, en: Red rain jacket }
      title: { de: Regenjacke Schauer, en: Shower Rain Jacket }
      name: front
      width: 800
      height: 800
    - { url: brands/nebelgrat.svg, role: MANUFACTURER_IMAGE, alt: Nebelgrat }
  documents: [{ url: documents/care-guide.pdf, name: { de: Pflegeanleitung, en: Care guide } }]
  videos: [videos/rain-jacket-blue.webm]
  seo:
    title:
      de: 'Regenjacke Schauer: leicht und wasserdicht'
      en: 'Shower Rain Jacket: light and waterproof'
    description:
      de: Die Regenjacke für jeden Rucksack, in Rot und Blau.
      en: The rain jacket for every backpack, in red and blue.
    headline: { de: Trocken durch jeden Schauer, en: Dry through every shower }
    boxText:
      de: <p>Eine Regenjacke hält länger dicht, wenn sie <em>regelmäßig</em> gewaschen wird.</p>
      en: <p>A rain jacket stays waterproof for longer if it is washed <em>regularly</em>.</p>
    robots: index, follow
    thumbnail:
      url: products/rain-jacket-red.svg
      alt: { de: Rote Regenjacke, en: Red rain jacket }
  price: { EUR: 129.00, GBP: 114.00, EUR-net: 108.40 }
  recommendedPrice: { EUR: 149.00, GBP: 131.00, EUR-net: 125.21 }
  weightGrams: 340
  items:
    - id: rain-jacket-red-m
      variations: { color: red, size: M }
      images: &redJacket
        - url: products/rain-jacket-red.svg
          alt: { de: Rote Regenjacke, en: Red rain jacket }
          role: MAIN_IMAGE
          title: { de: Vorderansicht, en: Front view }
          name: front
          width: 800
          height: 800
        - url: products/rain-jacket-red-back.svg
          alt: { de: Rückansicht, en: Rear view }
          role: REARVIEW_IMAGE
        - url: products/rain-jacket-red-hood.svg
          alt: { de: Kapuze, en: Hood }
          role: DETAIL_IMAGE
        - url: products/rain-jacket-red-zoom.svg
          alt: { de: Nahansicht, en: Close-up }
          role: ZOOM_IMAGE
        - url: products/rain-jacket-red-cropped.svg
          alt: { de: Freigestellte Jacke, en: Jacket cut-out }
          role: CROPPED_IMAGE
        - url: products/rain-jacket-red-fabric.svg
          alt: { de: Stoff, en: Fabric }
          role: PATTERN_IMAGE
      ean: '2004711000012'
      stock: 810
      features:
        backLength: 74
        protection: [rain, wind]
        fit: { de: Körpergröße 170 bis 180 cm, en: Height 170 to 180 cm }
      sku: NG-1001-RM
      shortDescription:
        de: Die leichte Regenjacke in Signalrot.
        en: The light rain jacket in signal red.
      documents: [{ url: documents/size-chart.pdf, name: { de: Größentabelle, en: Size chart } }]
      videos: [videos/rain-jacket-red.webm]
      specifications: { released: 2026-03-01 }
      badges: [new]
      services: [reproofing]
      relations:
        accessories:
          - { item: rain-trousers-m, attributes: { quantity: 1 } }
          - { product: wool-hat, attributes: { quantity: 1 } }
    - id: rain-jacket-red-l
      variations: { color: red, size: L }
      images: *redJacket
      ean: '2004711000029'
      stock: 920
      features: { backLength: 77 }
    - id: rain-jacket-red-s
      variations: { color: red, size: S }
      images: *redJacket
      ean: '2004711000036'
      stock: 630
      features: { backLength: 71 }
    - id: rain-jacket-blue-m
      variations: { color: blue, size: M }
      images: &blueJacket
        - url: products/rain-jacket-blue.svg
          alt: { de: Blaue Regenjacke, en: Blue rain jacket }
          role: MAIN_IMAGE
          title: { de: Vorderansicht, en: Front view }
          name: front
          width: 800
          height: 800
        - url: products/rain-jacket-blue-back.svg
          alt: { de: Rückansicht, en: Rear view }
          role: REARVIEW_IMAGE
        - url: products/rain-jacket-blue-hood.svg
          alt: { de: Kapuze, en: Hood }
          role: DETAIL_IMAGE
        - url: products/rain-jacket-blue-zoom.svg
          alt: { de: Nahansicht, en: Close-up }
          role: ZOOM_IMAGE
        - url: products/rain-jacket-blue-cropped.svg
          alt: { de: Freigestellte Jacke, en: Jacket cut-out }
          role: CROPPED_IMAGE
        - url: products/rain-jacket-blue-fabric.svg
          alt: { de: Stoff, en: Fabric }
          role: PATTERN_IMAGE
      ean: '2004711000043'
      stock: 720
      features: { backLength: 74 }
    - id: rain-jacket-blue-l
      variations: { color: blue, size: L }
      images: *blueJacket
      ean: '2004711000050'
      stock: 450
      price: { EUR: 99.00, GBP: 87.00, EUR-net: 83.19 }
      oldPrice: { EUR: 129.00, GBP: 114.00, EUR-net: 108.40 }
      features: { backLength: 77 }
    - id: rain-jacket-blue-s
      variations: { color: blue, size: S }
      images: *blueJacket
      ean: '2004711000067'
      stock: 440
      features: { backLength: 71 }

- id: hardshell-jacket
  name: { de: Hardshelljacke Wetterstein, en: Storm Ridge Hardshell Jacket }
  shortDescription:
    de: Drei Lagen gegen Sturm und Dauerregen.
    en: Three layers against gales and steady rain.
  description:
    de: <p>Drei Lagen gegen Sturm und Dauerregen. Die Kapuze passt über einen Helm.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>Three layers against gales and steady rain. The hood fits over a helmet.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [rain-jackets]
  materials: [Polyester]
  features: { activity: [climbing, hiking], protection: [rain, wind], waterColumn: 28000 }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  badges: [new]
  price: { EUR: 249.00, GBP: 219.00, EUR-net: 209.24 }
  weightGrams: 460
  items:
    - id: hardshell-jacket-orange-s
      variations: { color: orange, size: S }
      images: [products/hardshell-jacket-orange.svg]
      ean: '2004711000074'
      stock: 430
    - id: hardshell-jacket-orange-m
      variations: { color: orange, size: M }
      images: [products/hardshell-jacket-orange.svg]
      stock: 155
    - id: hardshell-jacket-orange-l
      variations: { color: orange, size: L }
      images: [products/hardshell-jacket-orange.svg]
      stock: 115
    - id: hardshell-jacket-black-s
      variations: { color: black, size: S }
      images: [products/hardshell-jacket-black.svg]
      stock: 330
    - id: hardshell-jacket-black-m
      variations: { color: black, size: M }
      images: [products/hardshell-jacket-black.svg]
      stock: 2
    - id: hardshell-jacket-black-l
      variations: { color: black, size: L }
      images: [products/hardshell-jacket-black.svg]
      stock: 2

- id: cycling-jacket
  name: { de: Fahrradjacke Rückenwind, en: Tailwind Cycling Jacket }
  shortDescription:
    de: Gut sichtbare Regenjacke für den Arbeitsweg.
    en: A bright rain jacket for the ride to work.
  description:
    de: <p>Gut sichtbare Regenjacke für den Arbeitsweg. Der lange Rücken hält Spritzwasser ab.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>A bright rain jacket for the ride to work. The long back keeps off road spray.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [rain-jackets]
  materials: [Polyester]
  features: { activity: [cycling], protection: [rain, wind], waterColumn: 12000 }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  images:
    - url: products/cycling-jacket.svg
      alt: { de: Fahrradjacke Rückenwind, en: Tailwind Cycling Jacket }
  price: { EUR: 109.00, GBP: 96.00, EUR-net: 91.60 }
  weightGrams: 280
  items:
    - id: cycling-jacket-s
      variations: { color: yellow, size: S }
      ean: '2004711000081'
      stock: 470
    - { id: cycling-jacket-m, variations: { color: yellow, size: M }, stock: 195 }
    - { id: cycling-jacket-l, variations: { color: yellow, size: L }, stock: 200 }
    - { id: cycling-jacket-xl, variations: { color: yellow, size: XL }, stock: 120 }

- id: raincoat
  name: { de: Regenmantel Deichgang, en: Sea Wall Raincoat }
  shortDescription:
    de: Langer Mantel für Tage an der Küste.
    en: A long coat for days on the coast.
  description:
    de: <p>Langer Mantel für Tage an der Küste. Eine Blende schützt den Reißverschluss vor Wind.</p><p>Bei 30 °C ohne Weichspüler waschen.</p>
    en: <p>A long coat for days on the coast. A flap shields the zip from the wind.</p><p>Wash at 30 °C without softener.</p>
  brand: nebelgrat
  categories: [rain-jackets]
  materials: [Polyester]
  features: { activity: [travel], protection: [rain, wind], waterColumn: 10000 }
  specifications: { seasons: [spring, summer, autumn], recycled: true }
  price: { EUR: 149.00, GBP: 131.00, EUR-net: 125.21 }
  weightGrams: 620
  items:
    - id: raincoat-yellow-s
      variations: { color: yellow, size: S }
      images: [products/raincoat-yellow.svg]
      ean: '2004711000098'
      stock: 710
    - id: raincoat-yellow-m
      variations: { color: yellow, size: M }
      images: [products/raincoat-yellow.svg]
      stock: 350
    - id: raincoat-yellow-l
      variations: { color: yellow, size: L }
      images: [products/raincoat-yellow.svg]
      stock: 375
    - id: raincoat-navy-s
      variations: { color: navy, size: S }
      images: [products/raincoat-navy.svg]
      stock: 370
    - id: raincoat-navy-m
      variations: { color: navy, size: M }
      images: [products/raincoat-navy.svg]
      stock: 235
    - id: raincoat-navy-l
      variations: { color: navy, size: L }
      images: [products/raincoat-navy.svg]
      stock: 235
