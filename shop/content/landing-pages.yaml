# Demo data: pages for themes and campaigns.
- id: first-night-out
  name: { de: Die erste Nacht im Zelt, en: Your first night in a tent }
  seo:
    description: { de: Was du zum Zelten brauchst., en: What you need to go camping. }
    boxText:
      de: <p>Baue das Zelt einmal zu Hause auf, bevor du losziehst.</p>
      en: <p>Pitch the tent once at home before you set out.</p>
    thumbnail: &camp
      url: content/camp.svg
      alt: { de: Zelt in der Dämmerung, en: A tent at dusk }
  parameters:
    readingMinutes: { number: 3 }
  raster:
    elements:
      - teaser:
          type: textImage
          headline: { de: 'Weniger, als du denkst', en: Less than you think }
          image: { image: *camp, link: { category: camping } }
      # A teaser with fields of the shop's own choice, here one of each type.
      - teaser:
          type: generic
          template: packing-list
          attributes:
            intro:
              { text: { de: Alles passt in einen Rucksack., en: It all fits in one backpack. } }
            tips:
              texts:
                - { de: Stirnlampe nach oben packen, en: Pack the head torch on top }
                - { de: Vor der Dämmerung ankommen, en: Arrive before dusk }
            printable: { boolean: true }
            weightGrams: { number: 7400 }
            checkedOn: { date: 2026-05-01 }
            cover: { image: *camp }
            gallery: { images: [content/mountains.svg, content/rain.svg] }
            more: { link: { product: hiking-guide } }
            related: { links: [{ landingPage: rainy-days }, { treePage: shipping }] }
            makers: { brands: [nebelgrat, fernholt] }
            partners: { linkedBrands: [kieselbach] }
            department:
              { category: { id: camping, name: { de: Alles fürs Lager, en: All for camp } } }
            alsoSee: { categories: [backpacks, jackets] }
            essentials: { products: [tent, backpack, bottle] }
            days:
              tabs:
                - trackingInfo: packing-evening
                  attributes:
                    title: { text: { de: Am Abend, en: In the evening } }
                    products: { products: [wool-hat] }
                - attributes:
                    title: { text: { de: Am Morgen, en: In the morning } }
                    products: { products: [enamel-mug] }

- id: rainy-days
  name: { de: Wandern bei Regen, en: Hiking in the rain }
  raster:
    elements:
      - teaser:
          type: html
          html:
            de: <p>Merino auf der Haut, Fleece darüber, außen die Regenjacke.</p>
            en: <p>Merino next to the skin, a fleece on top, and the rain jacket outside.</p>
      - teaser: { type: productCinema, products: [merino-shirt, rain-jacket] }
