import { translate, type Languages } from '../../../platform/shop/localized.ts';
import { tidyLine } from '../tidy-line.ts';

const salutations = [
  { code: 'MR', en: 'Mr', de: 'Herr', spellings: ['mr', 'mister', 'herr', 'herrn', 'hr'] },
  { code: 'MRS', en: 'Mrs', de: 'Frau', spellings: ['mrs', 'frau', 'fr'] },
  { code: 'MS', en: 'Ms', de: 'Frau', spellings: ['ms', 'miss'] },
  { code: 'MX', en: 'Mx', de: 'Divers', spellings: ['mx', 'divers'] },
];

export const salutationMessages = Object.fromEntries(
  salutations.map(({ code, en, de }) => [`salutation.${code}`, { en, de }]),
);

/** The code for a salutation that is known. Any other stays as it was typed. */
export function tidySalutation(typed: string | null | undefined): string {
  const line = tidyLine(typed);
  const word = line.toLowerCase().replace(/\.$/, '');
  return salutations.find(({ spellings }) => spellings.includes(word))?.code ?? line;
}

export function salutationLabel(code: string, languages: Languages): string {
  return translate(salutationMessages[`salutation.${code}`] ?? code, languages);
}
