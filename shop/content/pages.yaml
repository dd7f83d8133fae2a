# Demo data: pages that stand alone.
- id: home
  name: { de: Startseite, en: Home }
  path: /
  seo:
    title: { de: Ausrüstung für draußen, en: Gear for the outdoors }
    description:
      de: Bekleidung und Ausrüstung aus einem erfundenen Shop.
      en: Clothing and gear from an invented shop.
    boxText:
      de: <p>Alles hier sind <strong>Demodaten</strong>. Nichts wird geliefert.</p>
      en: <p>Everything here is <strong>demo data</strong>. Nothing will be delivered.</p>
    thumbnail: &mountains
      url: content/mountains.svg
      alt: { de: Berge am Morgen, en: Mountains in the morning }
      width: 1600
      height: 600
  parameters:
    theme: { text: summer }
  raster:
    elements:
      - height: 2
        tracking: home-stage
        parameters:
          fullBleed: { boolean: true }
        teaser:
          type: slider
          name: stage
          template: wide-slider
          trackingInfo: home-stage
          tabs:
            - name: { de: Zelten, en: Camping }
              headline: { de: Eine Nacht unter Sternen, en: A night under the stars }
              subHeadline: { de: Alles fürs erste Mal, en: All you need for the first one }
              textColor: '#ffffff'
              trackingInfo: stage-camping
              image:
                image: &camp
                  url: content/camp.svg
                  alt: { de: Zelt in der Dämmerung, en: A tent at dusk }
                linkColor: '#f2a541'
                link:
                  landingPage: first-night-out
                  title: { de: Zum Ratgeber, en: Read the guide }
                  parameters: { from: stage }
            - name: { de: Regen, en: Rain }
              headline: { de: Raus bei jedem Wetter, en: Out in all weathers }
              image:
                image: &rain
                  url: content/rain.svg
                  alt: { de: Berge im Regen, en: Mountains in the rain }
                link: { category: jackets }
      - teaser:
          type: headline
          headline: { de: Willkommen im Demoshop, en: Welcome to the demo shop }
      - teaser:
          type: productCinema
          headline: { de: Unsere Lieblinge, en: Our favourites }
          products: [rain-jacket, merino-shirt, backpack, tent, bottle, wool-hat]
      - width: 8
        teaser:
          type: textImage
          headline: { de: Dicht bis zum Gipfel, en: Dry all the way up }
          subHeadline: { de: Unsere Regenjacke, en: Our rain jacket }
          image: { image: *rain, link: { product: rain-jacket } }
      - width: 4
        teaser:
          type: imageLink
          image: { image: *mountains, link: { category: backpacks } }
      - teaser:
          type: richMedia
          tabs:
            - name: { de: Ratgeber, en: Guide }
              headline: { de: Was tun bei Regen?, en: What if it rains? }
              subHeadline: { de: Drei Schichten genügen, en: Three layers will do }
              trackingInfo: guide-rain
              image: { image: *rain, link: { landingPage: rainy-days } }
            - headline: { de: Für lange Abende, en: For long evenings }
              image: { image: *camp, link: { article: enamel-mug } }
      - teaser:
          type: brands
          headline: { de: Unsere Marken, en: Our brands }
          topBrands: [nebelgrat, fernholt]
          additionalBrands: [{ id: kieselbach, link: { search: Kieselbach } }]
      - teaser:
          type: html
          html:
            de: <p>Geht nicht gleich kaputt, und wenn doch:</p> $[repairs]
            en: <p>Made to last, and if it does not:</p> $[repairs]
      - channels: [business]
        teaser:
          type: headline
          headline: Alle Preise zuzüglich Umsatzsteuer
      - teaser:
          type: service
          tabs:
            - content: { de: 30 Tage Rückgabe, en: Returns within 30 days }
              iconCss: icon-return
              themeCss: theme-green
              link: { treePage: returns }
            - content: { de: Welche Größe passt?, en: Which size fits? }
              iconCss: icon-ruler
              link: { layer: /size-guide, name: { de: Größen, en: Sizes } }
      - teaser:
          type: footer
          placeholder: *mountains
          tabs:
            - name: shop
              headline: { de: Stöbern, en: Browse }
              trackingInfo: footer-shop
              links:
                - { page: home }
                - { brand: nebelgrat }
                - { seoTerm: outdoor-jackets }
                - { searchPage: festival }
                - { search: Merino }
            - name: about
              headline: { de: Über uns, en: About us }
              links:
                - { treePage: service }
                - { treePage: imprint }
                - { asset: content/mountains.svg, name: { de: Hintergrundbild, en: Wallpaper } }
                - { url: 'https://example.com/blog', name: Blog, newWindow: true }
