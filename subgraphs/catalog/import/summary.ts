import type { SaveSummary } from '../products/save-catalog.ts';
import type { Notice } from './draft.ts';

const MAX_PLACES_SHOWN = 10;

export interface ImportSummary extends SaveSummary {
  priceList: string;
  products: number;
  items: number;
  unpublished: number;
  notices: Notice[];
}

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

function noticeLines(notices: Notice[]): string[] {
  const messages = new Set(notices.map((notice) => notice.message));
  return [...messages].map((message) => {
    const places = notices.flatMap((notice) => (notice.message === message && notice.place) || []);
    if (places.length === 0) return `${message}.`;
    const hidden = places.length - MAX_PLACES_SHOWN;
    const more = hidden > 0 ? ` and ${hidden} more` : '';
    return `${message}: ${places.slice(0, MAX_PLACES_SHOWN).join(', ')}${more}.`;
  });
}

export function describeSummary(summary: ImportSummary): string {
  const { products, items, priceList, created, updated, unchanged, unpublished } = summary;
  return [
    `Imported ${count(products, 'product')} with ${count(items, 'item')} into the price list ${priceList}.`,
    `Products: ${created} created, ${updated} updated, ${unchanged} unchanged.`,
    ...(unpublished > 0 ? [`Not published, so hidden: ${count(unpublished, 'product')}.`] : []),
    ...noticeLines(summary.notices),
  ].join('\n');
}
