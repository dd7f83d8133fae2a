/** An item's own entries, then those of its product that it does not replace. */
export function ownThenInherited<Entry>(
  own: readonly Entry[] = [],
  inherited: readonly Entry[] = [],
  keyOf: (entry: Entry) => string,
): readonly Entry[] {
  if (own.length === 0) return inherited;
  const ownKeys = new Set(own.map(keyOf));
  return [...own, ...inherited.filter((entry) => !ownKeys.has(keyOf(entry)))];
}
