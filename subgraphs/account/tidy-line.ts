export const MAX_LINE_LENGTH = 200;

// What comes along unseen when text is pasted. Joiners stay: some scripts spell with them.
const invisible = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;

/** One line with single spaces, in Unicode's composed form. Letter case stays as it was typed. */
export function tidyLine(typed: string | null | undefined): string {
  return (typed ?? '')
    .replace(invisible, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
}
