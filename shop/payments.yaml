# Demo data.
- interfaceId: invoice
  code: invoice
  label: { de: Kauf auf Rechnung, en: Pay by invoice }
