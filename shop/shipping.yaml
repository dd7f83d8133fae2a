# Demo data. Prices are by price list; a method is offered where it has one.
- id: standard
  name: { de: Standardversand, en: Standard delivery }
  description: { de: 2 bis 3 Werktage, en: 2 to 3 working days }
  price: { EUR: 4.95, GBP: 4.50, EUR-net: 6.95 }
  freeFrom: { EUR: 200, GBP: 180 }
  trackingUrl: https://parcels.example/track?code={code}
- id: express
  name: { de: Expressversand, en: Express delivery }
  description: { de: Am nächsten Werktag, en: Next working day }
  price: { EUR: 12.90, EUR-net: 10.90 }
  countries: [DE]
