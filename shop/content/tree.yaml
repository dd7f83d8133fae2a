# Demo data: the service pages. None of this is a real offer or legal text.
- id: service
  name: Service
  seo:
    description: { de: Hilfe zu Versand und Rückgabe., en: Help with shipping and returns. }
    boxText: { de: <p>Antworten auf häufige Fragen.</p>, en: <p>Answers to common questions.</p> }
    thumbnail: content/mountains.svg
  parameters:
    icon: { text: icon-help }
  raster:
    elements:
      - teaser:
          type: serviceContent
          headline: { de: Häufige Fragen, en: Common questions }
          anchor: faq
          tabs:
            - service: { de: Wie wasche ich eine Regenjacke?, en: How do I wash a rain jacket? }
              anchor: washing
              open: true
              content:
                de: <p>Bei 30 Grad und ohne Weichspüler.</p>
                en: <p>At 30 degrees, without fabric softener.</p>
            - service: { de: Repariert ihr auch?, en: Do you do repairs? }
              content: $[repairs]
  children:
    - id: shipping
      name: { de: Versand, en: Shipping }
      raster:
        elements:
          - teaser:
              type: html
              html:
                de: <p>Versandarten und ihre Kosten stehen im Warenkorb.</p>
                en: <p>Your cart shows the ways to ship and what they cost.</p>
    - id: returns
      name: { de: Rückgabe, en: Returns }
      raster:
        elements:
          - teaser:
              type: html
              html:
                de: <p>Ungetragenes nehmen wir 30 Tage lang zurück.</p>
                en: <p>We take back unworn goods for 30 days.</p>

- id: imprint
  name: { de: Impressum, en: Imprint }
  seo: { robots: noindex }
  raster:
    elements:
      - teaser:
          type: html
          html:
            de: <p>Diesen Shop gibt es nicht. Er zeigt, was Tillgraph kann.</p>
            en: <p>This shop does not exist. It shows what Tillgraph can do.</p>
