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
- interfaceId: invoice
  code: on-account
  label: { de: Auf Kundenkonto, en: Pay on account }
  customerGroups: [trade]
- interfaceId: prepayment
  code: bank-transfer
  label: { de: Vorkasse, en: Bank transfer in advance }
  instructions:
    de: Bitte {amount} mit dem Verwendungszweck {orderNumber} auf das Demokonto DE00 0000 0000 0000 0000 00 überweisen.
    en: Please transfer {amount} to the demo account DE00 0000 0000 0000 0000 00, quoting {orderNumber}.
# Offered once the PAYPAL_ variables are set.
- interfaceId: paypal
  code: paypal
  label: PayPal
  successUrl: http://127.0.0.1:3000/checkout/success
  failureUrl: http://127.0.0.1:3000/checkout/failure
