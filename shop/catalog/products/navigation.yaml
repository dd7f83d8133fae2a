# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: compass
  name: { de: Wanderkompass Nordnadel, en: North Needle Compass }
  shortDescription: { de: Findet den Weg ohne Akku., en: Finds the way without a battery. }
  description:
    de: <p>Findet den Weg ohne Akku. Die gedämpfte Nadel steht schnell still.</p><p>Von Magneten und Telefonen fernhalten.</p>
    en: <p>Finds the way without a battery. The damped needle settles quickly.</p><p>Keep it away from magnets and phones.</p>
  brand: glimmwerk
  categories: [navigation]
  materials: [Aluminium]
  features: { activity: [hiking] }
  images:
    - { url: products/compass.svg, alt: { de: Wanderkompass Nordnadel, en: North Needle Compass } }
  price: { EUR: 24.90, GBP: 21.95, EUR-net: 20.92 }
  weightGrams: 45
  items:
    - { id: compass, variations: { color: red }, ean: '2004711000906', stock: 640 }

- id: sighting-compass
  name: { de: Peilkompass Kurs, en: Bearing Sighting Compass }
  shortDescription:
    de: Genaue Peilung im weglosen Gelände.
    en: Exact bearings away from the path.
  description:
    de: <p>Genaue Peilung im weglosen Gelände. Die Missweisung ist einstellbar.</p><p>Von Magneten und Telefonen fernhalten.</p>
    en: <p>Exact bearings away from the path. The declination is adjustable.</p><p>Keep it away from magnets and phones.</p>
  brand: glimmwerk
  categories: [navigation]
  materials: [Aluminium]
  features: { activity: [hiking] }
  images:
    - url: products/sighting-compass.svg
      alt: { de: Peilkompass Kurs, en: Bearing Sighting Compass }
  price: { EUR: 54.90, GBP: 47.95, EUR-net: 46.13 }
  weightGrams: 85
  items:
    - { id: sighting-compass, variations: { color: olive }, ean: '2004711000913', stock: 770 }

- id: pocket-compass
  name: { de: Taschenkompass Erbstück, en: Heirloom Pocket Compass }
  shortDescription:
    de: Klassischer Kompass im Metallgehäuse.
    en: A classic compass in a metal case.
  description:
    de: <p>Klassischer Kompass im Metallgehäuse. Die Rückseite bietet Platz für eine Gravur.</p><p>Von Magneten und Telefonen fernhalten.</p>
    en: <p>A classic compass in a metal case. The back has room for an engraving.</p><p>Keep it away from magnets and phones.</p>
  brand: glimmwerk
  categories: [navigation, gifts]
  materials: [Aluminium]
  features: { activity: [hiking] }
  images:
    - url: products/pocket-compass.svg
      alt: { de: Taschenkompass Erbstück, en: Heirloom Pocket Compass }
  price: { EUR: 34.90, GBP: 30.95, EUR-net: 29.33 }
  weightGrams: 70
  items:
    - { id: pocket-compass, variations: { color: brown }, ean: '2004711000920', stock: 670 }
