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

interface Tally {
  counts: Int32Array;
  /** By a value's code, the entry that it was last counted for. Its items may share the value. */
  lastCountedFor: Int32Array;
}

/** Adds without a branch, because no processor can predict which values repeat. */
function countAll(
  { counts, lastCountedFor }: Tally,
  codes: Int32Array,
  start: number,
  end: number,
  entry: number,
) {
  for (let at = start; at < end; at++) {
    const code = codes[at] ?? 0;
    counts[code] = (counts[code] ?? 0) + Number(lastCountedFor[code] !== entry);
    lastCountedFor[code] = entry;
  }
}

function countUnfiltered(tally: Tally, columns: Columns, candidates: Candidates): void {
  const [groups, items, shared] = [columns.groups.data, columns.items.data, columns.shared.data];
  for (let entry = 0; entry < candidates.length; entry++) {
    const slot = candidates.slots[entry] ?? 0;
    const group = candidates.groups[entry] ?? 0;
    countAll(tally, shared, columns.shared.start(slot), columns.shared.end(slot), entry);
    const firstRow = columns.items.start(slot);
    const groupEnd = group + GROUP.header + (groups[group + GROUP.itemCount] ?? 0);
    for (let at = group + GROUP.header; at < groupEnd; at++) {
      const row = firstRow + (groups[at] ?? 0);
      const start = row + ITEM.header;
      countAll(tally, items, start, start + (items[row + ITEM.valueCount] ?? 0), entry);
    }
  }
}

function countFiltered(
  tally: Tally,
  columns: Columns,
  candidates: Candidates,
  selection: Selection,
): void {
  const { filterCodes } = columns.dictionary;
  const filterToCount = countsFor(selection);
  const [groups, items, shared] = [columns.groups.data, columns.items.data, columns.shared.data];

  function count(codes: Int32Array, start: number, end: number, filter: number, entry: number) {
    if (filter === EVERY_FILTER) return countAll(tally, codes, start, end, entry);
    for (let at = start; at < end; at++) {
      if (filterCodes[codes[at] ?? 0] === filter) countAll(tally, codes, at, at + 1, entry);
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
}

/** By a value's code, the entries with an item that has the value and passes all other filters. */
export function countValues(columns: Columns, candidates: Candidates, selection: Selection) {
  const { size } = columns.dictionary;
  const tally = { counts: new Int32Array(size), lastCountedFor: new Int32Array(size).fill(-1) };
  if (selection.allBits === 0) countUnfiltered(tally, columns, candidates);
  else countFiltered(tally, columns, candidates, selection);
  return tally.counts;
}
