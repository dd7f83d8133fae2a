import fc from 'fast-check';
import { nextPriceChange, offersOf } from './offers.ts';

const channel = { id: 'de', priceList: 'EUR' };
const productWith = (...prices) => ({
  published: true,
  items: prices.map((EUR) => ({ prices: { EUR } })),
});
const pricesAt = (product, now) => offersOf(product, channel, now).map(({ price }) => price);

test('a sale starts at its first moment, and ends before its last', () => {
  const product = productWith({ price: 9, sale: { price: 5, from: 10, until: 20 } });
  expect([9, 10, 19, 20].flatMap((now) => pricesAt(product, now))).toEqual([9, 5, 5, 9]);
});

test('a sale never raises a price', () => {
  expect(pricesAt(productWith({ price: 4, sale: { price: 5 } }), 0)).toEqual([4]);
});

test('the next price change is the first moment at which a price differs', () => {
  const moment = (min, max) => fc.option(fc.integer({ min, max }), { nil: undefined });
  const sale = fc.record({ price: fc.nat(9), from: moment(0, 5), until: moment(6, 12) });
  const prices = fc.array(fc.record({ price: fc.nat(9), sale }), { maxLength: 3 });
  fc.assert(
    fc.property(prices, fc.nat(13), (prices, now) => {
      const product = productWith(...prices);
      const differs = (at) =>
        at > now && `${pricesAt(product, at)}` !== `${pricesAt(product, now)}`;
      const first = [...Array(14).keys()].find(differs) ?? Infinity;
      expect(nextPriceChange(product, channel, now)).toBe(first);
    }),
    { seed: 1 },
  );
});
