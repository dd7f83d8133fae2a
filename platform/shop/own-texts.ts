import { z } from 'zod';
import { localizedText, type LocalizedText } from './localized.ts';
import { readShopFile } from './shop-file.ts';

/** The shop's texts by key. One under a problem's code replaces the built-in text. */
export type OwnTexts = ReadonlyMap<string, LocalizedText>;

export function readOwnTexts(dir: string): OwnTexts {
  const file = z.record(z.string().min(1), localizedText).default({});
  return new Map(Object.entries(readShopFile(dir, 'content/translations.yaml', file)));
}
