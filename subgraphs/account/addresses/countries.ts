const namesByLanguage = new Map<string, Intl.DisplayNames>();

export function countryName(code: string, language: string): string | undefined {
  let names = namesByLanguage.get(language);
  if (!names) {
    names = new Intl.DisplayNames([language, 'en'], { type: 'region', fallback: 'none' });
    namesByLanguage.set(language, names);
  }
  return names.of(code);
}

// Intl knows these as regions, but nothing can be sent to them.
const notCountries = new Set(['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ']);

/** The ISO 3166-1 code for a typed one, or nothing if there is no such country. */
export function toCountryCode(typed: string): string | undefined {
  if (!/^[a-z]{2}$/i.test(typed)) return undefined;
  const code = new Intl.Locale(`und-${typed}`).region;
  return code && !notCountries.has(code) && countryName(code, 'en') ? code : undefined;
}
