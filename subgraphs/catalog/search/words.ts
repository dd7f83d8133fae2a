const GERMAN_SPELLINGS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue' };

export function splitWords(text: string): string[] {
  return (
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

export function foldAccents(word: string): string {
  return word
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ß', 'ss');
}

/** The forms under which a word is found: `müller` as `muller` and as `mueller`. */
export function spellingsOf(word: string): string[] {
  const spelledOut = word.replace(/[äöü]/g, (umlaut) => GERMAN_SPELLINGS[umlaut] ?? umlaut);
  return spelledOut === word ? [foldAccents(word)] : [foldAccents(word), foldAccents(spelledOut)];
}
