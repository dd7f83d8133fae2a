import { DateTime } from 'luxon';
import { z } from 'zod';

/** A calendar day like `2026-03-27`. It has no zone, and days compare and sort as text. */
export type Day = string;

/** A day, a day of each year like `12-25`, or so many days after Easter Sunday. */
export type Holiday = string | number;

/** A `Shop` is one. */
export interface Calendar {
  timeZone: string;
  holidays?: readonly Holiday[];
}

export const weekdays = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof weekdays)[number];
export const mondayToFriday: readonly Weekday[] = weekdays.slice(0, 5);

export const calendarDay = z.iso.date('must be a date like 2026-03-27');

/** Times of day compare as text, too. */
export const timeOfDay = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time like 14:00');

// Bounded so that a day relative to Easter always falls into that Easter's year.
const EASTER = /^easter([+-]([1-7]?\d|80))?$/;

export const holidayEntry = z.string().transform((text, context): Holiday => {
  const easter = EASTER.exec(text);
  if (easter) return Number(easter[1] ?? 0);
  if (![text, `2000-${text}`].some((day) => calendarDay.safeParse(day).success)) {
    context.addIssue('must be like 2026-03-27, 12-25, easter or easter+1 (at most 80 days away)');
  }
  return text;
});

const DAY_MS = 86_400_000;

/** Counts in UTC, where every day has 24 hours. */
export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The day and the time of day in the shop, at `now` in epoch milliseconds. */
export function localTime({ timeZone }: Calendar, now: number): { day: Day; time: string } {
  const local = DateTime.fromMillis(now, { zone: timeZone, numberingSystem: 'latn' });
  return { day: local.toISODate() ?? '', time: local.toFormat('HH:mm') };
}

/** The reverse of `localTime`. */
export function momentOf({ timeZone }: Calendar, day: Day, time: string): number {
  return DateTime.fromISO(`${day}T${time}`, { zone: timeZone }).toMillis();
}

export function weekdayOf(day: Day): Weekday {
  return weekdays[new Date(day).getUTCDay() - 1] ?? 'sun';
}

/** Western Easter Sunday, by Lichtenberg's form of Gauss's rule. */
export function easterOf(year: number): Day {
  const century = Math.floor(year / 100);
  const skippedLeapDays = Math.floor((3 * century + 3) / 4);
  const moonShift = 15 + skippedLeapDays - Math.floor((8 * century + 13) / 25);
  const moon = (19 * (year % 19) + moonShift) % 30;
  const fullMoon = 21 + moon - Math.floor((moon + Math.floor((year % 19) / 11)) / 29);
  const firstSunday = 7 - ((year + Math.floor(year / 4) + 2 - skippedLeapDays) % 7);
  const dayOfMarch = fullMoon + 7 - ((fullMoon - firstSunday) % 7);
  return new Date(Date.UTC(year, 2, dayOfMarch)).toISOString().slice(0, 10);
}

export function isHoliday({ holidays = [] }: Calendar, day: Day): boolean {
  if (holidays.includes(day) || holidays.includes(day.slice(5))) return true;
  const easter = easterOf(Number(day.slice(0, 4)));
  return holidays.includes((Date.parse(day) - Date.parse(easter)) / DAY_MS);
}

/** Whether `day` is one of these weekdays, and no holiday. */
export function isWorkingDay(calendar: Calendar, day: Day, on = mondayToFriday): boolean {
  return on.includes(weekdayOf(day)) && !isHoliday(calendar, day);
}

/** Reads `2026-03-27` and `2026-03-27T00:00:00Z`, which both mean that day in any zone. */
export function parseDay(text: string): Day | undefined {
  return calendarDay.safeParse(text.replace(/T00:00:00(\.0+)?Z$/, '')).data;
}

/** For people: `27. März 2026`. */
export function formatDay(day: Day, language: string): string {
  return DateTime.fromISO(day, { zone: 'UTC', locale: language }).toLocaleString(
    DateTime.DATE_FULL,
  );
}
