# Demo data: generated, not what real people did. It gives recommendations and top sellers something
# to show from the first start. Delete it for a real shop. See docs/recommendations.md.

# How often these products were viewed, put in a cart and ordered together.
products:
  - { ids: [rain-jacket, rain-trousers, rain-cap], views: 8, carts: 4, orders: 3 }
  - { ids: [rain-jacket, hiking-boot, hiking-socks, backpack], views: 7, carts: 6, orders: 6 }
  - { ids: [hiking-boot, hiking-socks, blister-kit, trekking-poles], views: 8, carts: 5, orders: 5 }
  - { ids: [tent, down-sleeping-bag, air-mat, tent-light], views: 7, carts: 5, orders: 5 }
  - {
      ids: [family-tent, camp-lantern, group-first-aid-kit, kids-headlamp, kids-bottle],
      views: 5,
      carts: 1,
      orders: 1,
    }
  - {
      ids: [festival-tent, foam-mat, synthetic-sleeping-bag, solar-lantern],
      views: 6,
      carts: 4,
      orders: 4,
    }
  - {
      ids: [solo-tent, ultralight-pack, summer-sleeping-bag, titanium-mug],
      views: 9,
      carts: 5,
      orders: 1,
    }
  - { ids: [tarp-tent, bivvy-bag, filter-bottle, folding-poles], views: 6, carts: 5, orders: 1 }
  - { ids: [gas-stove, cooking-pot, enamel-mug, camp-cookbook], views: 7, carts: 6, orders: 2 }
  - { ids: [storm-stove, camp-kettle, insulated-mug], views: 13, carts: 9, orders: 5 }
  - { ids: [backpack, bottle, first-aid-kit, headlamp], views: 3, carts: 2, orders: 1 }
  - {
      ids: [trekking-pack, trekking-boot, compression-sack, merino-shirt],
      views: 9,
      carts: 6,
      orders: 5,
    }
  - { ids: [daypack, hiking-shoe, hiking-trousers, hiking-guide], views: 6, carts: 5, orders: 4 }
  - { ids: [down-jacket, wool-hat, down-mittens, base-layer], views: 9, carts: 7, orders: 5 }
  - { ids: [winter-parka, winter-boot, bobble-hat, wool-mittens], views: 7, carts: 5, orders: 1 }
  - { ids: [winter-sleeping-bag, winter-mat, vacuum-flask], views: 4, carts: 3, orders: 3 }
  - { ids: [winter-trousers, ski-socks, snow-poles, quilted-jacket], views: 7, carts: 5, orders: 5 }
  - {
      ids: [hardshell-jacket, mountain-boot, sighting-compass, weather-book],
      views: 12,
      carts: 8,
      orders: 4,
    }
  - {
      ids: [climbing-pack, approach-shoe, climbing-trousers, softshell-jacket],
      views: 10,
      carts: 6,
      orders: 3,
    }
  - { ids: [cycling-jacket, cycling-pack, running-headlamp], views: 7, carts: 5, orders: 3 }
  - { ids: [trail-shoe, running-shirt, wind-jacket, trail-cap], views: 4, carts: 3, orders: 2 }
  - { ids: [hut-sleeping-bag, hut-socks, hut-guide, fleece-jacket], views: 11, carts: 7, orders: 5 }
  - { ids: [kayak-bag, dry-bag, swim-shorts, sun-shirt], views: 9, carts: 6, orders: 3 }
  - { ids: [duffel-bag, travel-shoe, hemp-shirt, hiking-shorts], views: 6, carts: 5, orders: 5 }
  - { ids: [commuter-pack, raincoat, cotton-shirt], views: 10, carts: 8, orders: 5 }
  - { ids: [compass, hiking-guide, fleece-pullover], views: 8, carts: 4, orders: 3 }
  - { ids: [star-guide, legends-book, pocket-compass], views: 5, carts: 4, orders: 4 }
  - { ids: [wool-jumper, down-vest, wool-hat], views: 12, carts: 9, orders: 5 }
  - { ids: [rain-jacket, hardshell-jacket, raincoat, cycling-jacket], views: 25 }
  - { ids: [down-jacket, quilted-jacket, winter-parka, down-vest], views: 25 }
  - { ids: [fleece-jacket, softshell-jacket, wind-jacket, fleece-pullover], views: 29 }
  - { ids: [hiking-boot, trekking-boot, mountain-boot, hiking-shoe], views: 27 }
  - { ids: [tent, solo-tent, tarp-tent, family-tent], views: 29 }
  - { ids: [backpack, trekking-pack, ultralight-pack, daypack], views: 27 }
  - { ids: [down-sleeping-bag, winter-sleeping-bag, synthetic-sleeping-bag], views: 21 }
  - { ids: [gas-stove, storm-stove, cooking-pot], views: 21 }
  - { ids: [headlamp, running-headlamp, camp-lantern], views: 24 }

# Terms that were searched for together.
searches:
  - { channel: de, terms: [zelt, schlafsack, isomatte] }
  - { channel: de, terms: [regenjacke, regenhose, jacke] }
  - { channel: de, terms: [wanderstiefel, socken, rucksack] }
  - { channel: de, terms: [kocher, topf, becher] }
  - { channel: gb, terms: [tent, sleeping bag, mat] }
  - { channel: gb, terms: [rain jacket, rain trousers, jacket] }
  - { channel: gb, terms: [boots, socks, backpack] }
  - { channel: gb, terms: [stove, pot, mug] }
