import { tidyVatId } from './vat-id.ts';

test.each([
  ['de 123 456 789', 'DE123456789'],
  ['BE 0123.456.789', 'BE0123456789'],
  ['GR123456789', 'EL123456789'],
  ['nl123456789b01', 'NL123456789B01'],
  ['CHE-123.456.789 MWST', 'CHE123456789MWST'],
])('%s is stored as %s', (typed, stored) => {
  expect(tidyVatId(typed)).toBe(stored);
});

test.each(['', '123456789', 'DE12345678', 'DE1234567890', 'AT12345678', 'US123456789'])(
  '"%s" is no VAT ID',
  (typed) => expect(tidyVatId(typed)).toBeUndefined(),
);
