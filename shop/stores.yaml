# Demo data: these stores are invented. The format is described in docs/collection.md.
- id: hamburg
  name: { de: Filiale Hamburg, en: Hamburg store }
  address: { street: Beispielkai 12, postcode: '20457', city: Hamburg, country: DE }
  phone: +49 40 66969 100
  openingHours:
    mon: 10:00-20:00
    tue: 10:00-20:00
    wed: 10:00-20:00
    thu: 10:00-20:00
    fri: 10:00-20:00
    sat: 10:00-18:00
  stock:
    rain-jacket-red-m: 4
    rain-jacket-blue-l: 2
    wool-hat: 25
    bottle: 30
    gas-stove: 6
    tent: 1

- id: munich
  name: { de: Filiale München, en: Munich store }
  address: { street: Mustergasse 3, postcode: '80331', city: München, country: DE }
  openingHours:
    tue: 09:00-12:30, 14:00-18:00
    wed: 09:00-12:30, 14:00-18:00
    thu: 09:00-12:30, 14:00-18:00
    fri: 09:00-12:30, 14:00-18:00
    sat: 09:00-14:00
  stock:
    rain-jacket-red-m: 1
    wool-hat: 40
    solar-lantern: 8
    family-tent: 2
