type Compare = (a: number, b: number) => number;

/** Puts `entry` at the root of a heap whose root comes last in the order, and lets it sink. */
function replaceRoot(heap: number[], entry: number, compare: Compare): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1] ?? 0, heap[child] ?? 0) > 0) child++;
    const later = heap[child] ?? 0;
    if (compare(later, entry) <= 0) break;
    heap[at] = later;
    at = child;
  }
  heap[at] = entry;
}

/** The first `k` of the numbers below `count` in an order, without sorting the others. */
export function topK(count: number, k: number, compare: Compare): number[] {
  const heap = Array.from({ length: Math.min(k, count) }, (_, at) => at);
  if (heap.length === 0) return heap;
  heap.sort((a, b) => compare(b, a));
  for (let entry = heap.length; entry < count; entry++) {
    if (compare(entry, heap[0] ?? 0) < 0) replaceRoot(heap, entry, compare);
  }
  return heap.sort(compare);
}
