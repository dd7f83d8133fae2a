const MINUTE = 60;
const HOUR = 3600;
const PAUSES = [
  5,
  30,
  2 * MINUTE,
  10 * MINUTE,
  30 * MINUTE,
  HOUR,
  2 * HOUR,
  4 * HOUR,
  8 * HOUR,
  8 * HOUR,
];

/** Seconds until the next attempt, if there is one. A tenth of chance spreads a backlog out. */
export function pauseAfter(failures: number, random = Math.random()): number | undefined {
  const pause = PAUSES[failures - 1];
  return pause && pause * (0.9 + 0.2 * random);
}
