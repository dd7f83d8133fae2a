import fc from 'fast-check';
import { combine, DAY_MS, learnNeighbours, MAX_BASKET_SIZE, MAX_NEIGHBOURS } from './model.ts';

const basket = (ids, day = 0) => ({ ids: [...ids], at: day * DAY_MS });
const neighboursOf = (id, ...baskets) =>
  new Map(learnNeighbours(baskets)).get(id)?.map((neighbour) => neighbour.id);

test('what is together more often comes first', () => {
  expect(neighboursOf('a', basket('ab'), basket('az'), basket('az'))).toEqual(['z', 'b']);
});

test('a recent basket counts more than an old one', () => {
  expect(neighboursOf('a', basket('ab', 0), basket('az', 60))).toEqual(['z', 'b']);
});

test('a small basket counts more than a large one', () => {
  expect(neighboursOf('a', basket('abcd'), basket('az'))[0]).toBe('z');
});

test('repeats within a basket count once', () => {
  expect(neighboursOf('a', basket('azzzz'), basket('ab'), basket('ab'))).toEqual(['b', 'z']);
});

test('single products and huge baskets teach nothing', () => {
  const huge = Array.from({ length: MAX_BASKET_SIZE + 1 }, (_, at) => String(at));
  expect([...learnNeighbours([basket('a'), basket(huge)])]).toEqual([]);
});

test('neighbours are distinct others from a shared basket, the best first and limited', () => {
  const ids = fc.array(fc.nat(80).map(String), { maxLength: 40 });
  const baskets = fc.array(fc.tuple(ids, fc.nat(5000)).map((parts) => basket(...parts)));
  const holds = (given) => {
    for (const [id, neighbours] of learnNeighbours(given)) {
      const met = new Set(given.flatMap((each) => (each.ids.includes(id) ? each.ids : [])));
      const others = new Set(neighbours.map((neighbour) => neighbour.id));
      const scores = neighbours.map(({ score }) => score);
      expect(neighbours).toHaveLength(Math.min(met.size - 1, MAX_NEIGHBOURS));
      expect([...others].filter((other) => other !== id && met.has(other))).toHaveLength(
        scores.length,
      );
      expect(scores).toEqual([1, ...scores.slice(1).sort((a, b) => b - a)]);
    }
  };
  fc.assert(fc.property(baskets, holds), { seed: 1, numRuns: 25 });
});

test('combining favours what goes with several products', () => {
  const first = [
    { id: 'a', score: 1 },
    { id: 'both', score: 0.6 },
  ];
  const second = [
    { id: 'b', score: 1 },
    { id: 'both', score: 0.6 },
  ];
  expect(combine([first, second])).toEqual(['both', 'a', 'b']);
});
