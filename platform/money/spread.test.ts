import fc from 'fast-check';
import { sum } from './amount.ts';
import { spread } from './spread.ts';

const sharesOf = (amount, weights) => spread(amount, weights, Number).map(({ share }) => share);

test('left-over units go to the largest remainders, then to the earlier part', () => {
  expect(sharesOf(10, [1, 2, 4])).toEqual([1, 3, 6]);
  expect(sharesOf(1000, [5, 5, 5])).toEqual([334, 333, 333]);
});

test('shares sum to the amount, and none exceeds its weight', () => {
  fc.assert(
    fc.property(fc.array(fc.nat()), fc.nat(), (weights, wanted) => {
      const amount = Math.min(wanted, sum(weights));
      const shares = sharesOf(amount, weights);
      expect(sum(shares)).toBe(amount);
      expect(shares.filter((share, index) => share < 0 || share > weights[index])).toEqual([]);
    }),
    { seed: 1 },
  );
});
