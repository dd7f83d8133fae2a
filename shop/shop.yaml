# Demo data: an invented shop for outdoor clothing and gear.
name: Tillgraph Demo Outfitters
defaultLanguage: de
timeZone: Europe/Berlin
# Germany's nationwide public holidays.
holidays: [01-01, easter-2, easter+1, 05-01, easter+39, easter+50, 10-03, 12-25, 12-26]
storefrontUrl: http://127.0.0.1:3000

# The first channel serves tokens that were issued without an mcs.
channels:
  - id: de
    brand: demo
    country: de
    currency: EUR
    language: de
    taxRates: { standard: 19, reduced: 7 }
  - id: gb
    brand: demo
    country: gb
    currency: GBP
    language: en
    taxRates: { standard: 20, reduced: 0 }
  - id: business
    brand: demo
    channel: b2b
    country: de
    currency: EUR
    language: de
    priceList: EUR-net
    pricesIncludeTax: false
    vatFreeEuDeliveries: { sellerCountry: de }
    taxRates: { standard: 19, reduced: 7 }
