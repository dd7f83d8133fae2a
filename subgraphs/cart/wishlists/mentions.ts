import type { Languages } from '../../../platform/shop/localized.ts';
import { nameOf, type Wishlist } from './wishlist.ts';

export interface Mention {
  id: string;
  name: string;
  entryIds: string[];
}

/** For each item ID, or each product ID, the wishlists that hold it. */
export function indexMentions(
  wishlists: readonly Wishlist[],
  key: 'itemId' | 'productId',
  languages: Languages,
): Map<string, Mention[]> {
  const index = new Map<string, Mention[]>();
  for (const wishlist of wishlists) {
    const name = nameOf(wishlist, languages);
    for (const entry of wishlist.entries) {
      const held = entry[key];
      if (held === undefined) continue;
      const mentions = index.get(held) ?? [];
      const latest = mentions.at(-1);
      if (latest?.id === wishlist.id) latest.entryIds.push(entry.id);
      else mentions.push({ id: wishlist.id, name, entryIds: [entry.id] });
      index.set(held, mentions);
    }
  }
  return index;
}
