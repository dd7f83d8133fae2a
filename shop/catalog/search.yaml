# How listings and searches behave. docs/search.md explains each setting.
productsPerPage: 24
productsPerSearchPage: 24

categories:
  backpacks: { heroes: [ultralight-pack, trekking-pack] }
  tents: { heroes: [solo-tent], antiHeroes: [festival-tent] }
  fleece-jackets: { groupBy: color }

searches:
  - terms: [regenjacke, rain jacket]
    heroes: [rain-jacket]
