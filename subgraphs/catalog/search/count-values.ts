import type { Columns } from '../index/columns.ts';
import { GROUP, ITEM } from '../index/encode-product.ts';
import type { Candidates } from './candidates.ts';
import { bitsOf, openBitsOf } from './match.ts';
import type { Selection } from './selection.ts';

const EVERY_FILTER = -1;
const NO_FILTER = -2;

/**
 * An item that meets all conditions counts for every filter, and one that fails only those of one
 * filter counts for that filter. The result tells which, from the bits of the failed conditions.
 */
function countsFor({ conditions }: Selection): (failed: number) => number {
  const filterCodes = conditions.map(({ filter }) => filter.code);
  const sameFilter = filterCodes.map((code) =>
    filterCodes.reduce((bits, other, bit) => (other === code ? bits | (1 << bit) : bits), 0),
  );
  return (failed) => {
    if (failed === 0) return EVERY_FILTER;
    const bit = 31 - Math.clz32(failed);
    return (failed & ~(sameFilter[bit] ?? 0)) === 0 ? (filterCodes[bit] ?? 0) : NO_FILTER;
  };
}

/** By a value's code, the entries with an item that has the value and passes all other filters. */
export function countValues(columns: Columns, candidates: Candidates, selection: Selection) {
  const { filterCodes, size } = columns.dictionary;
  const counts = new Int32Array(size);
  const lastCountedFor = new Int32Array(size).fill(-1);
  const filterToCount = countsFor(selection);
  const [groups, items, shared] = [columns.groups.data, columns.items.data, columns.shared.data];

  function count(codes: Int32Array, start: number, end: number, filter: number, entry: number) {
    for (let at = start; at < end; at++) {
      const code = codes[at] ?? 0;
      if (lastCountedFor[code] === entry) continue;
      if (filter !== EVERY_FILTER && filterCodes[code] !== filter) continue;
      lastCountedFor[code] = entry;
      counts[code] = (counts[code] ?? 0) + 1;
    }
  }

  for (let entry = 0; entry < candidates.length; entry++) {
    const slot = candidates.slots[entry] ?? 0;
    const group = candidates.groups[entry] ?? 0;
    const open = openBitsOf(columns, slot, selection);
    const firstRow = columns.items.start(slot);
    const groupEnd = group + GROUP.header + (groups[group + GROUP.itemCount] ?? 0);
    let sharedCountedFor = NO_FILTER;
    for (let at = group + GROUP.header; at < groupEnd; at++) {
      const row = firstRow + (groups[at] ?? 0);
      const start = row + ITEM.header;
      const end = start + (items[row + ITEM.valueCount] ?? 0);
      const filter = filterToCount(open && open & ~bitsOf(items, start, end, selection.bits));
      if (filter === NO_FILTER) continue;
      count(items, start, end, filter, entry);
      if (sharedCountedFor === EVERY_FILTER || sharedCountedFor === filter) continue;
      count(shared, columns.shared.start(slot), columns.shared.end(slot), filter, entry);
      sharedCountedFor = filter;
    }
  }
  return counts;
}
