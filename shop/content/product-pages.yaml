# Demo data: more content for the pages of some products.
- products: [rain-jacket]
  seo:
    description: { de: Die Jacke für nasse Tage., en: The jacket for wet days. }
    boxText: { de: <p>Alle Nähte sind verklebt.</p>, en: <p>Every seam is taped.</p> }
    thumbnail: content/rain.svg
  parameters:
    layout: { text: story }
  raster:
    elements:
      - teaser:
          type: textImage
          headline: { de: Wandern bei Regen, en: Hiking in the rain }
          image: { image: content/rain.svg, link: { landingPage: rainy-days } }
