# Demo data. The format is described in docs/customer-groups.md.
- id: trade
  priceLists:
    - { id: EUR-trade, replaces: EUR-net }
  reserved:
    products: [first-aid-refill]
