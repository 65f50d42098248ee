import { fail } from '../diagnostics/diagnostic';

// Western words have an accent here and there, and hardly ever four in a row. Other scripts are nothing but such bytes.
// Quotation marks, dashes and the no-break space do not count, nor does a row of symbols or of one letter.
const FOREIGN_WORD =
  /(?![\x80-\xbf\xd7\xf7]{4})(?!(.)\1{3})[\x80-\x83\x86-\x90\x98-\x9f\xa1-\xaa\xac-\xba\xbc-\xff]{4}/;
// Bytes that Windows-1252 lacks, or three characters of Shift JIS, whose second bytes may be ASCII.
const JAPANESE_WORD =
  /[\x81\x8d\x8f\x90\x9d]|(?:[\x82\x83\x88-\x9f\xe0-\xea][\x40-\xfc]){3}(?<=[\x82\x83\x88\x89].{1,5})/;

/** The first line, from 0, that Windows-1252 would turn to nonsense; nothing if the bytes may well be Western text. */
export function firstForeignLine(bytes: Buffer): number | undefined {
  const text = bytes.toString('latin1');
  const places = [FOREIGN_WORD, JAPANESE_WORD].map((pattern) => text.search(pattern)).filter((at) => at >= 0);
  return places.length ? text.slice(0, Math.min(...places)).split(/\r\n?|\n/).length - 1 : undefined;
}

export function refuseCodePage(file: string, line: number): never {
  const message =
    'The file is neither UTF-8 nor Windows-1252: this line is in another code page, such as a Cyrillic or Asian one.';
  const remedy = 'Save it as UTF-8 (in Excel, "CSV UTF-8"), or convert it, as with iconv -f CP1251 -t UTF-8 FILE.';
  fail('file/unknown-code-page', message, { file, line }, remedy);
}
