import { z } from 'zod';

export const languageCode = z.string().regex(/^[a-z]{2,3}$/, 'must be a language code like "de"');

/** One text for all languages, or one for each language. */
export const localizedText = z.union(
  [z.string(), z.record(languageCode, z.string()).refine((texts) => Object.keys(texts).length > 0)],
  'must be a text, or texts by language like { de: Hose, en: Trousers }',
);

export type LocalizedText = z.output<typeof localizedText>;

export interface Languages {
  language: string;
  /** The shop's default language, which stands in for a missing translation. */
  fallbackLanguage: string;
}

export function translate(text: LocalizedText, languages: Languages): string;
export function translate(text: LocalizedText | undefined, languages: Languages): string | null;
export function translate(text: LocalizedText | undefined, languages: Languages): string | null {
  if (text === undefined) return null;
  if (typeof text === 'string') return text;
  const translated = text[languages.language] ?? text[languages.fallbackLanguage] ?? text.en;
  return translated ?? Object.values(text)[0] ?? '';
}

export function inAllLanguages(text: LocalizedText): string[] {
  return typeof text === 'string' ? [text] : Object.values(text);
}
