import { z } from 'zod';
import { isStorable } from '../../../platform/graphql/storable-text.ts';
import { localizedText } from '../../../platform/shop/localized.ts';

const MAX_ID_LENGTH = 255;
const UNSTORABLE = 'holds a NUL character or broken Unicode';

export const plainText = z
  .string('must be a text (put a number in quotes)')
  .min(1)
  .refine(isStorable, UNSTORABLE);

export const id = plainText.max(MAX_ID_LENGTH);

export const text = localizedText.refine(
  (given) => (typeof given === 'string' ? [given] : Object.values(given)).every(isStorable),
  UNSTORABLE,
);

export function idAmong(known: readonly { id: string }[], file: string) {
  const ids = new Set(known.map((entry) => entry.id));
  return id.refine((given) => ids.has(given), {
    error: (issue) => `"${String(issue.input)}" is not in ${file}`,
  });
}

const imageUrl = plainText.refine(
  (url) => (/^https?:\/\//i.test(url) ? URL.canParse(url) : !/^\/|:|(^|\/)\.\.(\/|$)/.test(url)),
  'must be an http(s) URL, or a path below assets/ like "shirts/red.jpg"',
);

export const images = z
  .array(
    z.preprocess(
      (given) => (typeof given === 'string' ? { url: given } : given),
      z.strictObject({ url: imageUrl, alt: text.optional() }),
    ),
  )
  .default([]);
