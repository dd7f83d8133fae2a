# Demo data: an invented shop for outdoor clothing and gear.
name: Tillgraph Demo Outfitters
defaultLanguage: de

# The first channel serves tokens that were issued without an mcs.
channels:
  - id: de
    brand: demo
    country: de
    currency: EUR
    language: de
    taxRates: { standard: 19, reduced: 7 }
  - id: de-en
    brand: demo
    country: de
    currency: EUR
    language: en
    taxRates: { standard: 19, reduced: 7 }
