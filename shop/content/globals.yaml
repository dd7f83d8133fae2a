# Demo data: content that many pages share.
benefitHeader:
  - html: { de: <b>30 Tage</b> Rückgabe, en: Returns within <b>30 days</b> }
campaignHeader:
  - channels: [business]
    html: Willkommen im Shop für <b>Geschäftskunden</b>
  - html: { de: 'Neu: der Ratgeber zum <b>Zelten</b>', en: 'New: our guide to <b>camping</b>' }
productContent:
  elements:
    - teaser: { type: html, html: '$[repairs]' }
searchInsertions:
  - position: 5
    teaser:
      type: insertion
      headline: { de: Nichts dabei?, en: Nothing that fits? }
      link: { treePage: service }
