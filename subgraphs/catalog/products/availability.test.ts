import { withNextChange } from '../../../platform/shop/next-change.ts';
import { availabilityOf } from './availability.ts';

test('the text of a coming item may be kept only until its day begins in the shop', () => {
  const midnight = Date.parse('2026-03-02T00:00+01:00');
  const item = { stock: 1, releaseDate: '2026-03-02' };
  const english = { language: 'en', fallbackLanguage: 'en' };
  const at = (now) =>
    withNextChange(
      () => availabilityOf(item, english, { timeZone: 'Europe/Berlin' }, now).availabilityText,
    );
  expect(at(midnight - 1)).toEqual({ result: expect.stringMatching(/from/), until: midnight });
  expect(at(midnight)).toEqual({ result: 'In stock', until: Infinity });
});
