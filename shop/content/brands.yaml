# Demo data: content for some brands.
- id: nebelgrat
  parameters:
    story:
      html:
        de: <p>Eine erfundene Marke für schlechtes Wetter.</p>
        en: <p>An invented brand for bad weather.</p>
