const digits = (example: string) => ({ pattern: new RegExp(`^\\d{${example.length}}$`), example });

const FORMATS: Readonly<Record<string, { readonly pattern: RegExp; readonly example: string }>> = {
  AT: digits('1010'),
  AU: digits('2000'),
  BE: digits('1000'),
  CA: { pattern: /^[A-Z]\d[A-Z] ?\d[A-Z]\d$/, example: 'K1A 0B1' },
  CH: digits('8001'),
  DE: digits('10115'),
  DK: digits('1050'),
  ES: digits('28001'),
  FR: digits('75001'),
  GB: { pattern: /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/, example: 'SW1A 1AA' },
  IT: digits('00118'),
  NL: { pattern: /^\d{4} ?[A-Z]{2}$/, example: '1012 AB' },
  US: { pattern: /^\d{5}(-\d{4})?$/, example: '02134' },
};
const ANY = { pattern: /^[A-Z\d][A-Z\d -]{0,11}$/, example: '12345' };

/** What the country's postcodes look like, in capitals. Tax rates match on them, so a slip must not pass. */
export const postcodeFormatOf = (country: string) => FORMATS[country] ?? ANY;
