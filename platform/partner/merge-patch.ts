const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Lays `patch` over `stored`: objects merge, null removes a key, and anything else replaces. The
 * result holds no null from `patch`, also not within lists.
 */
export function mergePatch(stored: unknown, patch: unknown): unknown {
  if (Array.isArray(patch)) return patch.map(withoutNulls);
  if (!isObject(patch)) return patch;
  const merged = new Map<string, unknown>(isObject(stored) ? Object.entries(stored) : []);
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else if (value !== undefined) merged.set(key, mergePatch(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

/** For schemas that know optional fields, where GraphQL lets a client send null. */
export function withoutNulls(input: unknown): unknown {
  return mergePatch(undefined, input);
}
