import { z } from 'zod';
import { endsAfterStart, isWithin, periodFields } from './period.ts';

const inBerlin = z.object(periodFields({ timeZone: 'Europe/Berlin' })).superRefine(endsAfterStart);

test.each([
  ['2026-03-01T22:59:59Z', false],
  ['2026-03-01T23:00:00Z', true],
  ['2026-03-29T21:59:59Z', true],
  ['2026-03-29T22:00:00Z', false],
])('2 to 29 March in Berlin, the last a 23-hour day, at %s: %s', (now, expected) => {
  const period = inBerlin.parse({ from: '2026-03-02', until: '2026-03-29' });
  expect(isWithin(period, Date.parse(now))).toBe(expected);
});

test.each([{ from: '2026-02-30' }, { from: '12:00' }, { from: '2026-03-02', until: '2026-03-01' }])(
  '%j is refused',
  (written) => expect(inBerlin.safeParse(written).success).toBe(false),
);
