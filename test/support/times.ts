/** Starts all at once, and gives their results in order. */
export const times = (count, make) =>
  Promise.all(Array.from({ length: count }, (_each, index) => make(index)));
