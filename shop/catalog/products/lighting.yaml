# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: camp-lantern
  name: { de: Campinglaterne Glühwurm, en: Glow-Worm Camping Lantern }
  shortDescription: { de: Warmes Licht für den Zelttisch., en: Warm light for the camp table. }
  description:
    de: <p>Warmes Licht für den Zelttisch. Gedimmt leuchtet sie drei Nächte lang.</p><p>Der Akku wird über das beiliegende Kabel geladen.</p>
    en: <p>Warm light for the camp table. Dimmed, it shines for three nights.</p><p>The battery charges with the cable supplied.</p>
  brand: glimmwerk
  categories: [lighting, gifts]
  materials: [Aluminium]
  features: { activity: [camping], brightness: 300 }
  price: { EUR: 34.90, GBP: 30.95, EUR-net: 29.33 }
  weightGrams: 230
  items:
    - id: camp-lantern-green
      variations: { color: green }
      images: [products/camp-lantern-green.svg]
      ean: '2004711000845'
      stock: 710
    - id: camp-lantern-red
      variations: { color: red }
      images: [products/camp-lantern-red.svg]
      stock: 335

- id: solar-lantern
  name: { de: Solarlaterne Sonnenvorrat, en: Stored Sun Solar Lantern }
  shortDescription: { de: Lädt tagsüber am Rucksack., en: Charges on your pack by day. }
  description:
    de: <p>Lädt tagsüber am Rucksack. An trüben Tagen hilft ein Kabel.</p><p>Der Akku wird über das beiliegende Kabel geladen.</p>
    en: <p>Charges on your pack by day. On dull days a cable helps out.</p><p>The battery charges with the cable supplied.</p>
  brand: glimmwerk
  categories: [lighting]
  materials: [Aluminium]
  features: { activity: [camping], brightness: 120 }
  badges: [new]
  images:
    - url: products/solar-lantern.svg
      alt: { de: Solarlaterne Sonnenvorrat, en: Stored Sun Solar Lantern }
  price: { EUR: 29.90, GBP: 25.95, EUR-net: 25.13 }
  oldPrice: { EUR: 36.90, GBP: 31.95, EUR-net: 31.01 }
  weightGrams: 170
  items:
    - { id: solar-lantern, variations: { color: yellow }, ean: '2004711000852', stock: 490 }

- id: tent-light
  name: { de: Zeltlampe Nachtlicht, en: Night Light Tent Lamp }
  shortDescription: { de: Kleine Lampe zum Aufhängen., en: A small lamp to hang up. }
  description:
    de: <p>Kleine Lampe zum Aufhängen. Nach einer halben Stunde geht sie von selbst aus.</p><p>Der Akku wird über das beiliegende Kabel geladen.</p>
    en: <p>A small lamp to hang up. It turns itself off after half an hour.</p><p>The battery charges with the cable supplied.</p>
  brand: glimmwerk
  categories: [lighting]
  materials: [Aluminium]
  features: { activity: [camping], brightness: 60 }
  price: { EUR: 14.90, GBP: 12.95, EUR-net: 12.52 }
  weightGrams: 60
  items:
    - id: tent-light-teal
      variations: { color: teal }
      images: [products/tent-light-teal.svg]
      ean: '2004711000869'
      stock: 640
    - id: tent-light-orange
      variations: { color: orange }
      images: [products/tent-light-orange.svg]
      stock: 290

- id: headlamp
  name: { de: Stirnlampe Nachtfalter, en: Moth Head Torch }
  shortDescription: { de: Helles Licht und freie Hände., en: Bright light and free hands. }
  description:
    de: <p>Helles Licht und freie Hände. Rotlicht schont die Augen der anderen.</p><p>Das Kopfband ist abnehmbar und waschbar.</p>
    en: <p>Bright light and free hands. A red light spares other people's eyes.</p><p>The headband comes off for washing.</p>
  brand: glimmwerk
  categories: [lighting]
  tags: [Kopflampe, Headlamp]
  materials: [{ de: Kunststoff, en: Plastic }]
  features: { activity: [hiking], brightness: 350 }
  price: { EUR: 39.90, GBP: 34.95, EUR-net: 33.53 }
  recommendedPrice: { EUR: 44.90, GBP: 39.95, EUR-net: 37.73 }
  weightGrams: 78
  items:
    - id: headlamp-blue
      variations: { color: blue }
      images: [products/headlamp-blue.svg]
      ean: '2004711000876'
      stock: 880
    - id: headlamp-orange
      variations: { color: orange }
      images: [products/headlamp-orange.svg]
      stock: 330

- id: running-headlamp
  name: { de: Lauflampe Dämmerung, en: Dusk Running Head Torch }
  shortDescription:
    de: Breiter Lichtkegel für schnelle Schritte.
    en: A wide beam for quick feet.
  description:
    de: <p>Breiter Lichtkegel für schnelle Schritte. Der Akku am Hinterkopf trägt ein Rücklicht.</p><p>Das Kopfband ist abnehmbar und waschbar.</p>
    en: <p>A wide beam for quick feet. The battery at the back carries a rear light.</p><p>The headband comes off for washing.</p>
  brand: glimmwerk
  categories: [lighting]
  materials: [{ de: Kunststoff, en: Plastic }]
  features: { activity: [running], brightness: 700 }
  images:
    - url: products/running-headlamp.svg
      alt: { de: Lauflampe Dämmerung, en: Dusk Running Head Torch }
  price: { EUR: 64.90, GBP: 56.95, EUR-net: 54.54 }
  weightGrams: 105
  items:
    - { id: running-headlamp, variations: { color: yellow }, ean: '2004711000883', stock: 520 }

- id: kids-headlamp
  name: { de: Kinderstirnlampe Eule, en: Owl Children's Head Torch }
  shortDescription:
    de: Blendarmes Licht für die Nachtwanderung.
    en: A gentle light for night walks.
  description:
    de: <p>Blendarmes Licht für die Nachtwanderung. Das Batteriefach ist verschraubt.</p><p>Das Kopfband ist abnehmbar und waschbar.</p>
    en: <p>A gentle light for night walks. The battery cover screws shut.</p><p>The headband comes off for washing.</p>
  brand: glimmwerk
  categories: [lighting]
  materials: [{ de: Kunststoff, en: Plastic }]
  features: { activity: [hiking], brightness: 40 }
  price: { EUR: 19.90, GBP: 17.95, EUR-net: 16.72 }
  weightGrams: 50
  items:
    - id: kids-headlamp-green
      variations: { color: green }
      images: [products/kids-headlamp-green.svg]
      ean: '2004711000890'
      stock: 870
    - id: kids-headlamp-red
      variations: { color: red }
      images: [products/kids-headlamp-red.svg]
      stock: 315
