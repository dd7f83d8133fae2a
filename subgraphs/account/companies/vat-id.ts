/** What follows the prefix. Greece's is EL, and XI is Northern Ireland's for trade with the EU. */
const formats = new Map(
  Object.entries({
    AT: /^U\d{8}$/,
    BE: /^[01]\d{9}$/,
    BG: /^\d{9,10}$/,
    CH: /^E\d{9}(MWST|TVA|IVA)?$/,
    CY: /^\d{8}[A-Z]$/,
    CZ: /^\d{8,10}$/,
    DE: /^\d{9}$/,
    DK: /^\d{8}$/,
    EE: /^\d{9}$/,
    EL: /^\d{9}$/,
    ES: /^([A-Z]\d{7}[A-Z\d]|\d{8}[A-Z])$/,
    FI: /^\d{8}$/,
    FR: /^[A-HJ-NP-Z\d]{2}\d{9}$/,
    GB: /^(\d{9}|\d{12}|(GD|HA)\d{3})$/,
    HR: /^\d{11}$/,
    HU: /^\d{8}$/,
    IE: /^(\d{7}[A-W][A-IW]?|\d[A-Z+*]\d{5}[A-W])$/,
    IT: /^\d{11}$/,
    LT: /^(\d{9}|\d{12})$/,
    LU: /^\d{8}$/,
    LV: /^\d{11}$/,
    MT: /^\d{8}$/,
    NL: /^\d{9}B\d{2}$/,
    NO: /^\d{9}(MVA)?$/,
    PL: /^\d{10}$/,
    PT: /^\d{9}$/,
    RO: /^[1-9]\d{1,9}$/,
    SE: /^\d{12}$/,
    SI: /^\d{8}$/,
    SK: /^\d{10}$/,
    XI: /^(\d{9}|\d{12}|(GD|HA)\d{3})$/,
  }),
);

/** The ID in capitals without separators, or nothing if it lacks its country's format. */
export function tidyVatId(typed: string): string | undefined {
  const vatId = typed
    .replace(/[\s./-]/g, '')
    .toUpperCase()
    .replace(/^GR/, 'EL');
  return formats.get(vatId.slice(0, 2))?.test(vatId.slice(2)) ? vatId : undefined;
}
