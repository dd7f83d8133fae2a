# Demo data: values that belong to no page.
- type: storefront
  parameters:
    returnDays: { number: 30 }
    contact: { link: { url: 'mailto:service@example.com', name: { de: Kontakt, en: Contact } } }
    claim: { text: { de: Der Demoshop für Tage draußen, en: The demo shop for days outside } }
    notice:
      teaser: { type: headline, headline: { de: Nur eine Demo, en: Only a demo } }
