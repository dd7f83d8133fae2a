import type { Category } from '../products/product.ts';
import type { Hit } from './hit.ts';
import { phraseOf } from './naming.ts';
import type { SearchSettings } from './settings.ts';

/** Far beyond any score of a text, and still exact to the unit. */
const PINNED = 1e12;

export interface Placement {
  placement: NonNullable<Hit['placement']>;
  /** Takes the place of the product's relevance. */
  relevance: number;
}

/** The nearest category that says how to group decides, or else the shop. */
export function configuredGrouping(settings: SearchSettings, path: readonly Category[]) {
  const choices = [settings.groupBy, ...path.map(({ id }) => settings.categories.get(id)?.groupBy)];
  return choices.findLast((choice) => choice !== undefined) ?? null;
}

/** By product ID. The term's rules come before the category's, and those before its ancestors'. */
export function placementsFor(
  settings: SearchSettings,
  term: string,
  path: readonly Category[],
): Map<string, Placement> {
  const phrase = phraseOf(term);
  const rules = [
    ...settings.searches.filter(({ phrases }) => term !== '' && phrases.includes(phrase)),
    ...path.toReversed().flatMap(({ id }) => settings.categories.get(id) ?? []),
  ];
  const placements = new Map<string, Placement>();
  const place = (id: string, placement: Placement['placement'], base: number) => {
    if (!placements.has(id)) placements.set(id, { placement, relevance: base - placements.size });
  };
  for (const { heroes, antiHeroes } of rules) {
    for (const id of heroes) place(id, 'hero', PINNED);
    for (const id of antiHeroes) place(id, 'antiHero', -PINNED);
  }
  return placements;
}
