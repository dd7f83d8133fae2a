import type { ResponsePath } from 'graphql';

/** An object in what subgraphs have answered so far. */
export type Answer = Record<string, unknown>;

export const isAnswer = (value: unknown): value is Answer =>
  typeof value === 'object' && value !== null;

export interface Place {
  answer: Answer;
  path: ResponsePath | undefined;
}

/** The objects that a plan's path leads to. In such a path, `@` stands for each entry of a list. */
export function placesAt(root: Answer, steps: readonly (string | number)[]): Place[] {
  const places: Place[] = [];
  function follow(value: unknown, depth: number, prev: ResponsePath | undefined): void {
    if (!isAnswer(value)) return;
    const step = steps[depth];
    if (step === undefined) places.push({ answer: value, path: prev });
    else if (step !== '@') follow(value[step], depth + 1, { prev, key: step, typename: undefined });
    else if (Array.isArray(value)) {
      value.forEach((entry, key) => follow(entry, depth + 1, { prev, key, typename: undefined }));
    }
  }
  follow(root, 0, undefined);
  return places;
}

/** Two subgraphs may each answer a part of the same object, or of the same list's entries. */
export function mergeInto(target: Answer, addition: Answer): void {
  for (const key of Object.keys(addition)) {
    // A JSON value of a client's can hold this key.
    if (key === '__proto__') continue;
    const [present, added] = [target[key], addition[key]];
    if (isAnswer(present) && isAnswer(added)) mergeInto(present, added);
    else target[key] = added;
  }
}
