import type { MessageValues, ProblemText } from '../../../platform/messages.ts';
import type { Languages } from '../../../platform/shop/localized.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import type { Company } from './company.ts';
import { describe, type CompanyMessage } from './messages.ts';

export interface CompanyProblem extends ProblemText {
  field: string;
  operationIndex?: number;
}

/** A company that is being changed. It is stored only if no step left a problem. */
export interface Draft {
  company: Company;
  problems: CompanyProblem[];
  /** The place in its list of the element that is being applied. */
  operationIndex?: number;
  shop: Shop;
  languages: Languages;
}

export function draftOf(company: Company, shop: Shop, languages: Languages): Draft {
  return { company: structuredClone(company), problems: [], shop, languages };
}

export function refuse(draft: Draft, field: string, code: CompanyMessage, values?: MessageValues) {
  const { problems, languages, operationIndex } = draft;
  problems.push({ ...describe(code, languages, values), field, operationIndex });
}
