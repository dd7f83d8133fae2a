# Demo data: the company, its VAT ID and its addresses are made up. Delete this file for a real shop.
# Register, then join it:
#   tillgraph companies add-contact demo-company EMAIL --role buyer --limit 250
# Each company is created once; later edits here do not change it. See docs/companies.md.
- id: demo-company
  name: Demo Bergschule GmbH
  vatId: ATU12345678
  groups: [trade]
  # The first address of a type is its default.
  addresses:
    - type: billing
      company: Demo Bergschule GmbH
      firstname: Demo
      lastname: Buchhaltung
      street: Musterstraße
      number: '1'
      postcode: '6020'
      city: Innsbruck
      country: AT
    - type: shipping
      company: Demo Bergschule GmbH
      firstname: Demo
      lastname: Lager
      street: Musterstraße
      number: '3'
      postcode: '6020'
      city: Innsbruck
      country: AT
    - type: shipping
      company: Demo Bergschule GmbH
      firstname: Demo
      lastname: Außenstelle
      street: Beispielweg
      number: '12'
      postcode: '82467'
      city: Garmisch-Partenkirchen
      country: DE
