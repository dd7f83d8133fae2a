import type { z } from 'zod';
import type { ProblemText } from '../messages.ts';

/** A partner's problems are read by its developers, so their texts are English. */
export const inEnglish = { language: 'en', fallbackLanguage: 'en' };

export interface PartnerProblem extends ProblemText {
  /** Which entry of a bulk call, from 0. */
  index?: number;
}

export function problem(message: string, text: string, index?: number): PartnerProblem {
  return { message, text, index };
}

export function refusal(...problems: PartnerProblem[]) {
  return { __typename: 'PartnerProblems', problems } as const;
}

export type Refusal = ReturnType<typeof refusal>;

export function tooMany(what: string, max: number): Refusal {
  return refusal(problem('partner.entries.tooMany', `One call takes at most ${max} ${what}.`));
}

const MAX_ISSUES_AN_ENTRY = 10;

export function problemsIn({ issues }: z.ZodError, index?: number): PartnerProblem[] {
  return issues.slice(0, MAX_ISSUES_AN_ENTRY).map(({ path, message }) => {
    const text = path.length > 0 ? `${path.join('.')}: ${message}` : message;
    return problem('partner.entry.invalid', text, index);
  });
}

/** One problem for each entry whose name an earlier entry has. Undefined is no name. */
export function repeatsIn(names: readonly (string | undefined)[]): PartnerProblem[] {
  const seen = new Set<string | undefined>();
  return names.flatMap((name, index) => {
    const isRepeat = seen.has(name);
    seen.add(name);
    if (name === undefined || !isRepeat) return [];
    return problem('partner.entry.repeated', `"${name}" is given twice.`, index);
  });
}
