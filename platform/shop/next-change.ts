let earliest = Infinity;

/** Says that what is being computed holds only until `moment`, in epoch milliseconds. */
export function noteChangeAt(moment: number): void {
  if (moment < earliest) earliest = moment;
}

/** Runs `work`, and tells until when all that it computed without waiting holds. */
export function withNextChange<Result>(work: () => Result): { result: Result; until: number } {
  earliest = Infinity;
  const result = work();
  return { result, until: earliest };
}
