# Demo data: menus show the categories in this order.
- id: clothing
  name: { de: Bekleidung, en: Clothing }
  flyout: { url: categories/clothing.svg, alt: { de: Daunenjacke, en: Down jacket } }
  children:
    - id: jackets
      name: { de: Jacken, en: Jackets }
      seo:
        title: { de: Outdoorjacken für jedes Wetter, en: Outdoor jackets for all weathers }
        description:
          de: Regenjacken, Daunenjacken und Fleece für Berg und Alltag.
          en: Rain jackets, down jackets and fleeces for hill and town.
        headline: { de: Jacken für draußen, en: Jackets for the outdoors }
        boxText:
          de: <p>Drei dünne Schichten wärmen besser als <strong>eine dicke</strong>.</p>
          en: <p>Three thin layers are warmer than <strong>one thick one</strong>.</p>
        robots: index, follow
        thumbnail:
          url: products/rain-jacket-red.svg
          alt: { de: Rote Regenjacke, en: Red rain jacket }
      children:
        - { id: rain-jackets, name: { de: Regenjacken, en: Rain Jackets } }
        - { id: insulated-jackets, name: { de: Isolationsjacken, en: Insulated Jackets } }
        - { id: fleece-jackets, name: { de: Fleece und Softshell, en: Fleece and Softshell } }
    - { id: shirts, name: { de: Shirts und Pullover, en: Shirts and Jumpers } }
    - { id: trousers, name: { de: Hosen, en: Trousers } }
    - { id: accessories, name: { de: Accessoires, en: Accessories } }
- id: footwear
  name: { de: Schuhe, en: Footwear }
  flyout: { url: categories/footwear.svg, alt: { de: Wanderstiefel, en: Hiking boot } }
  children:
    - { id: hiking-boots, name: { de: Wanderstiefel, en: Hiking Boots } }
    - { id: hiking-shoes, name: { de: Wanderschuhe, en: Hiking Shoes } }
    - { id: socks, name: { de: Socken, en: Socks } }
- id: equipment
  name: { de: Ausrüstung, en: Equipment }
  flyout: { url: categories/equipment.svg, alt: { de: Zelt, en: Tent } }
  children:
    - { id: backpacks, name: { de: Rucksäcke, en: Backpacks } }
    - { id: bags, name: { de: Taschen und Packsäcke, en: Bags and Sacks } }
    - id: camping
      name: Camping
      children:
        - { id: tents, name: { de: Zelte, en: Tents } }
        - id: sleeping
          name: { de: Schlafen, en: Sleeping }
          children:
            - { id: down-sleeping-bags, name: { de: Daunenschlafsäcke, en: Down Sleeping Bags } }
            - id: synthetic-sleeping-bags
              name: { de: Kunstfaserschlafsäcke, en: Synthetic Sleeping Bags }
            - { id: sleeping-mats, name: { de: Isomatten, en: Sleeping Mats } }
        - { id: cooking, name: { de: Kochen und Trinken, en: Cooking and Drinking } }
    - { id: lighting, name: { de: Lampen, en: Lighting } }
    - { id: navigation, name: { de: Orientierung, en: Navigation } }
    - { id: poles, name: { de: Stöcke, en: Poles } }
    - { id: first-aid, name: { de: Erste Hilfe, en: First Aid } }
- id: books
  name: { de: Bücher, en: Books }
  flyout: { url: categories/books.svg, alt: { de: Buch, en: Book } }
- id: gifts
  name: { de: Geschenkideen, en: Gift Ideas }
  hiddenIn: [TOP_NAVIGATION, LEFT_NAVIGATION, AFTER_SEARCH_NAVIGATION]
