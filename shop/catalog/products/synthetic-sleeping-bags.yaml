# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: synthetic-sleeping-bag
  name: { de: Kunstfaserschlafsack Flussaue, en: Riverbank Synthetic Sleeping Bag }
  shortDescription: { de: Unempfindlich gegen feuchte Nächte., en: Untroubled by damp nights. }
  description:
    de: <p>Unempfindlich gegen feuchte Nächte. Er darf in die Waschmaschine.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Untroubled by damp nights. It can go in the washing machine.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [synthetic-sleeping-bags]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [camping] }
  specifications: { comfortTemperature: 4, seasons: [spring, summer, autumn] }
  price: { EUR: 89.00, GBP: 78.00, EUR-net: 74.79 }
  weightGrams: 1350
  items:
    - id: synthetic-sleeping-bag-green-180
      variations: { color: green, length: 180 }
      images: [products/synthetic-sleeping-bag-green.svg]
      ean: '2004711000678'
      stock: 400
    - id: synthetic-sleeping-bag-green-200
      variations: { color: green, length: 200 }
      images: [products/synthetic-sleeping-bag-green.svg]
      stock: 120
    - id: synthetic-sleeping-bag-navy-180
      variations: { color: navy, length: 180 }
      images: [products/synthetic-sleeping-bag-navy.svg]
      stock: 135
    - id: synthetic-sleeping-bag-navy-200
      variations: { color: navy, length: 200 }
      images: [products/synthetic-sleeping-bag-navy.svg]
      stock: 120

- id: hut-sleeping-bag
  name: { de: Hüttenschlafsack Matratzenlager, en: Bunk Room Sleeping Bag Liner }
  shortDescription:
    de: Dünner Schlafsack für Hütte und Herberge.
    en: A thin liner for huts and hostels.
  description:
    de: <p>Dünner Schlafsack für Hütte und Herberge. Ein Fach nimmt das Kopfkissen auf.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>A thin liner for huts and hostels. A pocket holds the pillow.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [synthetic-sleeping-bags]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [camping] }
  specifications: { seasons: [spring, summer, autumn] }
  price: { EUR: 29.90, GBP: 25.95, EUR-net: 25.13 }
  weightGrams: 240
  items:
    - id: hut-sleeping-bag-sand-180
      variations: { color: sand, length: 180 }
      images: [products/hut-sleeping-bag-sand.svg]
      ean: '2004711000685'
      stock: 700
    - id: hut-sleeping-bag-sand-200
      variations: { color: sand, length: 200 }
      images: [products/hut-sleeping-bag-sand.svg]
      stock: 125
    - id: hut-sleeping-bag-burgundy-180
      variations: { color: burgundy, length: 180 }
      images: [products/hut-sleeping-bag-burgundy.svg]
      stock: 230
    - id: hut-sleeping-bag-burgundy-200
      variations: { color: burgundy, length: 200 }
      images: [products/hut-sleeping-bag-burgundy.svg]
      stock: 210

- id: bivvy-bag
  name: { de: Biwaksack Notnagel, en: Last Resort Bivvy Bag }
  shortDescription:
    de: Wetterschutz für die ungeplante Nacht.
    en: Shelter for the night you did not plan.
  description:
    de: <p>Wetterschutz für die ungeplante Nacht. Die Innenseite wirft Körperwärme zurück.</p><p>Nach der Tour trocknen lassen und luftig lagern.</p>
    en: <p>Shelter for the night you did not plan. The lining reflects body heat.</p><p>Let it dry after a trip and store it somewhere airy.</p>
  brand: firnlicht
  categories: [synthetic-sleeping-bags]
  materials: [{ de: Polyamid, en: Polyamide }]
  features: { activity: [camping], protection: [rain] }
  specifications: { seasons: [spring, summer, autumn] }
  images:
    - { url: products/bivvy-bag.svg, alt: { de: Biwaksack Notnagel, en: Last Resort Bivvy Bag } }
  price: { EUR: 49.00, GBP: 43.00, EUR-net: 41.18 }
  weightGrams: 290
  items:
    - id: bivvy-bag-180
      variations: { color: red, length: 180 }
      ean: '2004711000692'
      stock: 810
    - { id: bivvy-bag-200, variations: { color: red, length: 200 }, stock: 395 }
