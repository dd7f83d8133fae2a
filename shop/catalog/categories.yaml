# Demo data. Menus show categories in this order.
- id: clothing
  name: { de: Bekleidung, en: Clothing }
  children:
    - { id: jackets, name: { de: Jacken, en: Jackets } }
    - { id: shirts, name: { de: Shirts, en: Shirts } }
    - { id: accessories, name: { de: Accessoires, en: Accessories } }
- id: equipment
  name: { de: Ausrüstung, en: Equipment }
  children:
    - { id: backpacks, name: { de: Rucksäcke, en: Backpacks } }
    - { id: camping, name: { de: Camping, en: Camping } }
- { id: books, name: { de: Bücher, en: Books } }
