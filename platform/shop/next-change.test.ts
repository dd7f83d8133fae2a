import fc from 'fast-check';
import { withNextChange } from './next-change.ts';
import { isWithin } from './period.ts';

test('what depends on periods holds until the next change, and no period changes sooner', () => {
  const moment = fc.integer({ min: 0, max: 30 });
  const period = fc.record({ from: moment, until: moment }, { requiredKeys: [] });
  fc.assert(
    fc.property(fc.array(period), moment, (periods, now) => {
      const shownAt = (time) => periods.map((each) => isWithin(each, time));
      const { result, until } = withNextChange(() => shownAt(now));
      expect(until).toBeGreaterThan(now);
      for (let time = now; time < Math.min(until, 32); time++)
        expect(shownAt(time)).toEqual(result);
    }),
    { seed: 47 },
  );
});
