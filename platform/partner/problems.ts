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

const MAX_MISTAKES_AN_ENTRY = 10;

export function mistakesIn(error: z.ZodError | undefined): string[] {
  return error?.issues.map(({ path, message }) => `${path.join('.')}: ${message}`) ?? [];
}

export function invalidEntry(mistakes: readonly string[], index?: number): PartnerProblem[] {
  const told = mistakes.slice(0, MAX_MISTAKES_AN_ENTRY);
  return told.map((mistake) => problem('partner.entry.invalid', mistake, index));
}

/** One problem for each entry whose ID an earlier entry has. */
export function repeatsIn(ids: readonly string[]): PartnerProblem[] {
  return ids.flatMap((id, index) =>
    ids.indexOf(id) < index
      ? problem('partner.entry.repeated', `"${id}" is given twice.`, index)
      : [],
  );
}
