# Demo data: these products are invented. The format is described in docs/catalog.md.
- id: hiking-guide
  name: { de: Wanderführer Mittelgebirge, en: Uplands Hiking Guide }
  shortDescription:
    de: Vierzig Tagestouren mit Karten und Höhenprofilen.
    en: Forty day walks, with maps and elevation profiles.
  description:
    de: <p>Vierzig Tagestouren mit Karten und Höhenprofilen. Jede Tour beginnt an einem Bahnhof.</p><p>Fadengeheftet, mit abwischbarem Umschlag.</p>
    en: <p>Forty day walks, with maps and elevation profiles. Every walk starts at a railway station.</p><p>Thread-sewn, with a wipe-clean cover.</p>
  categories: [books]
  specifications: { pages: 160, released: 2025-05-15 }
  relations: { accessories: [compass], alternatives: [hut-guide] }
  images:
    - url: products/hiking-guide.svg
      alt: { de: Wanderführer Mittelgebirge, en: Uplands Hiking Guide }
  price: { EUR: 16.00, GBP: 14.00, EUR-net: 14.95 }
  taxClass: reduced
  weightGrams: 280
  ean: '2004711000999'
  stock: 500

- id: camp-cookbook
  name: { de: Kochbuch Eine Flamme, en: One Flame Cookbook }
  shortDescription: { de: Sechzig Gerichte aus einem Topf., en: Sixty meals from a single pot. }
  description:
    de: <p>Sechzig Gerichte aus einem Topf. Alle Zutaten halten ohne Kühlschrank.</p><p>Fadengeheftet, mit abwischbarem Umschlag.</p>
    en: <p>Sixty meals from a single pot. None of the ingredients needs a fridge.</p><p>Thread-sewn, with a wipe-clean cover.</p>
  categories: [books, gifts]
  specifications: { pages: 240, released: 2025-03-15 }
  images:
    - url: products/camp-cookbook.svg
      alt: { de: Kochbuch Eine Flamme, en: One Flame Cookbook }
  price: { EUR: 22.00, GBP: 19.00, EUR-net: 20.56 }
  taxClass: reduced
  weightGrams: 420
  ean: '2004711001002'
  stock: 500

- id: weather-book
  name: { de: Wetterkunde für unterwegs, en: Reading Mountain Weather }
  shortDescription:
    de: Wolken lesen und rechtzeitig umkehren.
    en: Read the clouds and turn back in time.
  description:
    de: <p>Wolken lesen und rechtzeitig umkehren. Bildtafeln zeigen, wie ein Gewitter entsteht.</p><p>Fadengeheftet, mit abwischbarem Umschlag.</p>
    en: <p>Read the clouds and turn back in time. Picture plates show how a storm builds.</p><p>Thread-sewn, with a wipe-clean cover.</p>
  categories: [books]
  specifications: { pages: 144, released: 2025-02-15 }
  images:
    - url: products/weather-book.svg
      alt: { de: Wetterkunde für unterwegs, en: Reading Mountain Weather }
  price: { EUR: 18.00, GBP: 16.00, EUR-net: 16.82 }
  taxClass: reduced
  weightGrams: 240
  ean: '2004711001019'
  stock: 500

- id: star-guide
  name: { de: Sternführer Zeltnacht, en: Stars from the Tent Door }
  shortDescription:
    de: Der Nachthimmel für das bloße Auge.
    en: The night sky for the naked eye.
  description:
    de: <p>Der Nachthimmel für das bloße Auge. Für jeden Monat gibt es eine Karte.</p><p>Fadengeheftet, mit abwischbarem Umschlag.</p>
    en: <p>The night sky for the naked eye. There is a chart for every month.</p><p>Thread-sewn, with a wipe-clean cover.</p>
  categories: [books]
  specifications: { pages: 112, released: 2025-08-15 }
  images:
    - url: products/star-guide.svg
      alt: { de: Sternführer Zeltnacht, en: Stars from the Tent Door }
  price: { EUR: 14.00, GBP: 12.00, EUR-net: 13.08 }
  taxClass: reduced
  weightGrams: 190
  ean: '2004711001026'
  stock: 500

- id: hut-guide
  name: { de: Hüttenführer Von Tür zu Tür, en: Hut to Hut }
  shortDescription:
    de: Zwölf Wochentouren ohne Zelt.
    en: Twelve week-long walks without a tent.
  description:
    de: <p>Zwölf Wochentouren ohne Zelt. Zu jeder Etappe gibt es einen Notabstieg.</p><p>Fadengeheftet, mit abwischbarem Umschlag.</p>
    en: <p>Twelve week-long walks without a tent. Every stage has an escape route.</p><p>Thread-sewn, with a wipe-clean cover.</p>
  categories: [books]
  specifications: { pages: 256, released: 2028-06-12 }
  releaseDate: 2028-06-12
  images:
    - { url: products/hut-guide.svg, alt: { de: Hüttenführer Von Tür zu Tür, en: Hut to Hut } }
  price: { EUR: 24.00, GBP: 21.00, EUR-net: 22.43 }
  taxClass: reduced
  weightGrams: 460
  ean: '2004711001033'
  stock: 500

# Only in German: other languages fall back to it.
- id: legends-book
  name: { de: Sagenbuch Nebelgeister }
  shortDescription: { de: Dreißig Bergsagen zum Vorlesen. }
  description:
    de: <p>Dreißig Bergsagen zum Vorlesen. Keine dauert länger als eine Tasse Tee.</p><p>Fadengeheftet, mit abwischbarem Umschlag.</p>
  categories: [books]
  specifications: { pages: 176, released: 2025-04-15 }
  images: [{ url: products/legends-book.svg, alt: { de: Sagenbuch Nebelgeister } }]
  price: { EUR: 15.00, GBP: 13.00, EUR-net: 14.02 }
  taxClass: reduced
  weightGrams: 310
  ean: '2004711001040'
  stock: 500
