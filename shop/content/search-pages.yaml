# Demo data: a search for one of the terms shows the page, along with its hits.
- terms: [festival, open air, camping]
  name: { de: Fürs Festival, en: For the festival }
  seo:
    description: { de: Gut schlafen zwischen den Konzerten., en: Sleep well between the gigs. }
    boxText: { de: <p>Nimm dein Zelt wieder mit.</p>, en: <p>Take your tent home again.</p> }
    thumbnail: content/camp.svg
  parameters:
    theme: { text: night }
  raster:
    elements:
      - teaser: { type: productCinema, products: [tent, enamel-mug, rain-jacket] }
