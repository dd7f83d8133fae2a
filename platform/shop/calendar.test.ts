import { easterOf, holidayEntry, isHoliday, parseDay } from './calendar.ts';

test.each(['1981-04-19', '2008-03-23', '2026-04-05', '2027-03-28', '2038-04-25', '2049-04-18'])(
  'Easter is on %s',
  (day) => expect(easterOf(Number(day.slice(0, 4)))).toBe(day),
);

test.each([
  ['2026-06-11', '2026-06-11', '2027-06-11'],
  ['02-29', '2028-02-29', '2027-03-01'],
  ['easter', '2026-04-05', '2027-04-05'],
  ['easter-2', '2027-03-26', '2027-03-30'],
  ['easter+50', '2026-05-25', '2026-05-24'],
])('the holiday %s is on %s, not on %s', (written, day, other) => {
  const calendar = { timeZone: 'UTC', holidays: [holidayEntry.parse(written)] };
  expect([isHoliday(calendar, day), isHoliday(calendar, other)]).toEqual([true, false]);
});

test.each(['02-30', '25-12', 'easter+81', 'christmas'])('%s is no holiday entry', (written) => {
  expect(holidayEntry.safeParse(written).success).toBe(false);
});

test.each([
  ['2026-03-27', '2026-03-27'],
  ['2026-03-27T00:00:00Z', '2026-03-27'],
  ['2026-03-27T00:00:00.000Z', '2026-03-27'],
  ['2026-03-26T23:00:00Z', undefined],
  ['2026-02-30', undefined],
  ['', undefined],
])('"%s" is read as %s', (text, day) => expect(parseDay(text)).toBe(day));
