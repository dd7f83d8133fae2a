# Demo data: one promotion of each kind. The format is described in docs/promotions.md.
- id: summer-voucher
  name: { de: Sommergutschein, en: Summer voucher }
  description:
    de: 10 % auf den ganzen Warenkorb.
    en: 10% off the whole cart.
  image: { url: features/sun.svg, alt: { de: Sommergutschein, en: Summer voucher } }
  voucher: true
  benefit: { kind: percent, percent: 10, on: cart }

- id: welcome-voucher
  name: { de: Willkommensgutschein, en: Welcome voucher }
  description:
    de: 10 Rabatt ab einem Warenwert von 50.
    en: 10 off goods worth 50 or more.
  image: { url: content/mountains.svg, alt: { de: Willkommensgutschein, en: Welcome voucher } }
  voucher: true
  conditions:
    minValue: { EUR: 50, GBP: 50, EUR-net: 50 }
  benefit: { kind: amount, amount: { EUR: 10, GBP: 10, EUR-net: 10 }, on: cart }

- id: shipping-voucher
  name: { de: Versandgutschein, en: Shipping voucher }
  description:
    de: Wir übernehmen den Versand.
    en: Delivery is on us.
  image: { url: features/wind.svg, alt: { de: Versandgutschein, en: Shipping voucher } }
  voucher: true
  benefit: { kind: freeShipping }

- id: sock-voucher
  name: { de: Sockengutschein, en: Sock voucher }
  description:
    de: 20 % auf alle Socken.
    en: 20% off all socks.
  voucher: true
  conditions:
    categories: [socks]
  benefit: { kind: percent, percent: 20, on: items }

- id: family-tent-deal
  name: { de: Familienzelt-Wochen, en: Family tent weeks }
  description:
    de: Jedes Familienzelt kostet 40 weniger.
    en: 40 off each family tent.
  image: { url: products/family-tent.svg, alt: { de: Familienzelt-Wochen, en: Family tent weeks } }
  conditions:
    products: [family-tent]
  benefit: { kind: amount, amount: { EUR: 40, GBP: 40, EUR-net: 40 }, on: items }

- id: down-weeks
  name: { de: Daunenwochen, en: Down weeks }
  description:
    de: 15 % auf Daunenschlafsäcke, höchstens 75 je Bestellung.
    en: 15% off down sleeping bags, up to 75 an order.
  image: { url: features/snow.svg, alt: { de: Daunenwochen, en: Down weeks } }
  conditions:
    categories: [down-sleeping-bags]
    minValue: { EUR: 160, GBP: 150, EUR-net: 150 }
  benefit: { kind: percent, percent: 15, cap: { EUR: 75, GBP: 75, EUR-net: 75 }, on: items }

- id: second-pair
  name: { de: Das zweite Paar, en: The second pair }
  description:
    de: Ab zwei Paar Stiefeln kostet das günstigste 30 % weniger.
    en: With two pairs of boots or more, the cheapest is 30% off.
  image: { url: categories/footwear.svg, alt: { de: Das zweite Paar, en: The second pair } }
  combinable: false
  conditions:
    categories: [hiking-boots]
    minQuantity: 2
  benefit: { kind: percentOnCheapest, percent: 30 }

- id: layer-up
  name: { de: Zwiebellook, en: Layer up }
  description:
    de: Ab drei Jacken kostet die teuerste 20 % weniger.
    en: With three jackets or more, the dearest is 20% off.
  image: { url: categories/clothing.svg, alt: { de: Zwiebellook, en: Layer up } }
  combinable: false
  conditions:
    categories: [jackets]
    minQuantity: 3
    minValue: { EUR: 300, GBP: 270, EUR-net: 250 }
  benefit: { kind: percentOnMostExpensive, percent: 20 }

- id: sock-drawer
  name: { de: Volle Sockenschublade, en: A full sock drawer }
  description:
    de: Sechs Paar Socken nehmen, fünf bezahlen.
    en: Take six pairs of socks, pay for five.
  image:
    {
      url: products/hiking-socks-green.svg,
      alt: { de: Volle Sockenschublade, en: A full sock drawer },
    }
  conditions:
    categories: [socks]
  benefit: { kind: takeAndPay, take: 6, pay: 5 }

- id: thank-you-gift
  name: { de: Dankeschön, en: A thank-you gift }
  description:
    de: Ein Geschenk nach Wahl ab einem Warenwert von 300.
    en: A gift of your choice with goods worth 300 or more.
  image: { url: products/enamel-mug.svg, alt: { de: Dankeschön, en: A thank-you gift } }
  conditions:
    minValue: { EUR: 300, GBP: 300, EUR-net: 300 }
  benefit: { kind: freeItems, items: [enamel-mug, star-guide], max: 1 }

- id: tent-light-addon
  name: { de: Licht im Zelt, en: A light for the tent }
  description:
    de: Zu jedem dieser Zelte gibt es eine Zeltlampe.
    en: Each of these tents comes with a tent light.
  image: { url: products/tent-light-teal.svg, alt: { de: Licht im Zelt, en: A light for the tent } }
  conditions:
    products: [tent, solo-tent, family-tent]
  benefit: { kind: freeAddons, items: [tent-light-teal, tent-light-orange], max: 1 }

- id: safety-first
  name: { de: Sicher unterwegs, en: Safety first }
  description:
    de: Erste Hilfe zum Sonderpreis ab einem Warenwert von 250.
    en: First aid at a special price with goods worth 250 or more.
  image: { url: products/first-aid-kit.svg, alt: { de: Sicher unterwegs, en: Safety first } }
  conditions:
    minValue: { EUR: 250, GBP: 250, EUR-net: 250 }
  benefit:
    kind: specialPrice
    max: 2
    items:
      - { id: first-aid-kit, price: { EUR: 14.90, GBP: 12.95, EUR-net: 12.52 } }
      - { id: blister-kit, price: { EUR: 5.90, GBP: 4.95, EUR-net: 4.96 } }

- id: repair-service
  name: { de: Reparatur inklusive, en: Repairs included }
  description:
    de: Ab einem Warenwert von 400 reparieren wir ein Jahr lang kostenlos.
    en: A year of free repairs on goods worth 400 or more.
  image: { url: content/camp.svg, alt: { de: Reparatur inklusive, en: Repairs included } }
  conditions:
    minValue: { EUR: 400, GBP: 400, EUR-net: 400 }
  benefit: { kind: informative, type: repair-service }
