# Demo data: content for some categories.
- id: clothing
  parameters:
    sizeGuide: { link: { layer: /size-guide, name: { de: Größen, en: Sizes } } }
  top:
    type: headline
    headline: { de: Schicht für Schicht, en: Layer by layer }
  bottom: { type: html, html: '$[repairs]' }
  insertions:
    - position: 3
      teaser:
        type: insertion
        headline: { de: Regen angesagt?, en: Rain on the way? }
        text: { de: So bleibst du trocken., en: Here is how to stay dry. }
        iconCss: icon-rain
        backgroundColor: '#dfe9ec'
        link: { landingPage: rainy-days, parameters: { from: list } }

# With a raster, a category shows this in place of its product list.
- id: gifts
  raster:
    elements:
      - teaser:
          type: productCinema
          headline: { de: Kleine Geschenke, en: Small gifts }
          products: [enamel-mug, wool-hat, hiking-guide, bottle]

- id: first-aid
  redirect: { to: { category: equipment } }
