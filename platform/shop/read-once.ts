import type { Shop } from './shop.ts';
import { currentSurvey } from './survey.ts';
import { currentHold } from './yaml-file.ts';

/**
 * For a slow loader: while the files are held, a start takes the result that its check got. A survey
 * always runs the loader, because it must hear of each mistake and reference.
 */
export function readOnce<Result>(load: (shop: Shop) => Result): (shop: Shop) => Result {
  const results = new WeakMap<object, Result>();
  return (shop) => {
    const [hold, survey] = [currentHold(), currentSurvey()];
    if (!hold) return load(shop);
    if (!survey) return results.get(hold) ?? load(shop);
    const result = load(shop);
    if (survey.mistakes.length === 0) results.set(hold, result);
    return result;
  };
}
