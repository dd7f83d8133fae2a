import { displayAmount } from './display.ts';

test.each([
  [250, '-€2.50'],
  [0, '€0.00'],
])('a discount of %i is shown as %s', (discount, shown) => {
  expect(displayAmount(-discount, 'EUR', 'en')).toBe(shown);
});
