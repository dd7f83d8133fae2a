# Demo data.
- interfaceId: invoice
  code: invoice
  label: { de: Kauf auf Rechnung, en: Pay by invoice }
- interfaceId: invoice
  code: invoice-60-days
  label: { de: Rechnung mit 60 Tagen Zahlungsziel, en: Invoice due in 60 days }
  fee: { amount: { EUR: 1.50, EUR-net: 1.25 }, percent: 1 }
  countries: [DE]
  maxTotal: { EUR: 2000, EUR-net: 10000 }
  customersOnly: true
