import { createRequire } from 'node:module';
import { LRUCache } from 'lru-cache';
import type sanitizeHtml from 'sanitize-html';

const MAX_CACHED_CHARACTERS = 8_000_000;

// Loaded on first use, which keeps it out of the start, and at once, so that no field must wait.
const load: (name: 'sanitize-html') => typeof sanitizeHtml = createRequire(import.meta.url);

function cachedByText(convert: (text: string) => string): (text: string) => string {
  const cache = new LRUCache<string, string>({
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: (result, text) => 1 + text.length + result.length,
    memoMethod: (text) => convert(text),
  });
  return (text) => cache.memo(text);
}

/** Keeps structure, links and images. Drops scripts, styles, handlers, frames and unsafe URLs. */
export const safeHtml = cachedByText((html) => {
  const sanitize = load('sanitize-html');
  return sanitize(html, {
    allowedTags: [...sanitize.defaults.allowedTags, 'img', 'del', 'ins'],
    allowedAttributes: {
      a: ['href', 'title'],
      img: ['src', 'alt', 'title', 'width', 'height'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan', 'scope'],
    },
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  });
});

const PARAGRAPH_TAG = /<\/?(p|div|h[1-6]|[uod]l|table|blockquote|pre|section|article|hr)\b[^>]*>/g;
const LINE_TAG = /<(br|tr|dt|dd)\b[^>]*>/g;

/** Paragraphs are parted by an empty line, and list entries start with a dash. */
export const htmlToText = cachedByText((html) =>
  // Patterns suffice for sanitised HTML: every `<` starts a tag, and only three entities are left.
  safeHtml(html)
    .replace(/\s+/g, ' ')
    .replace(PARAGRAPH_TAG, '\n\n')
    .replace(LINE_TAG, '\n')
    .replaceAll('<li>', '\n- ')
    .replace(/<\/t[dh]>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/ +/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/^-\n+/gm, '- ')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&'),
);
