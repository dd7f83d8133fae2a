# Demo data. Rules for DE, AT, CH, NL, BE, FR, GB and US are built in; an entry here changes the
# keys that it names, or gives another country rules of its own.
LU:
  required: [firstname, lastname, street, number, postcode, city]
  postcode: { pattern: '[0-9]{4}', example: '1009', prefixes: [L] }
  format:
    - '{company}'
    - '{title} {firstname} {lastname}'
    - '{additions}'
    - '{number}, {street}'
    - 'L-{postcode} {city}'
    - '{country}'
  aliases: [Lëtzebuerg]
