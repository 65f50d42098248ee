import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { fail } from '../diagnostics/diagnostic';
import { firstForeignLine, refuseCodePage } from './code-page';

const BYTE_ORDER_MARKS: readonly (readonly [string, string])[] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The encoding that a file's first bytes give away: a byte-order mark, or the zero bytes of UTF-16. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.subarray(0, 4).toString('hex');
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  if (head.length < 4) return undefined;
  if (head[0] && !head[1] && head[2] && !head[3]) return 'utf-16le';
  if (!head[0] && head[1] && !head[2] && head[3]) return 'utf-16be';
  return undefined;
}

function refuseDamagedUtf8(bytes: Buffer, file: string, marked: boolean): void {
  const text = bytes.toString('utf8');
  const broken = text.match(/\uFFFD/g)?.length ?? 0;
  const intact = text.match(/[\u0080-\uFFFC]/g)?.length ?? 0;
  if (!marked && intact < broken) return;
  refuseMixedEncoding(file, text.slice(0, text.indexOf('\uFFFD')).split('\n').length);
}

export function refuseMixedEncoding(file: string, line: number): never {
  const message = 'The file is UTF-8, but this line holds a character in another encoding.';
  fail('file/mixed-encoding', message, { file, line }, 'Retype the character and save the file as UTF-8.');
}

function encodingOf(bytes: Buffer, file: string, declared?: string): string {
  const marked = markedEncoding(bytes);
  if (marked && marked !== 'utf-8') return marked;
  // Editors often convert a file to UTF-8 and leave its declaration alone, and legacy text is hardly ever valid UTF-8.
  if (isUtf8(bytes)) return 'utf-8';
  if (!marked && declared && !/^(utf|iso-8859-1$)/i.test(declared) && iconv.encodingExists(declared)) return declared;
  refuseDamagedUtf8(bytes, file, marked !== undefined);
  const foreignLine = firstForeignLine(bytes);
  return foreignLine === undefined ? 'windows-1252' : refuseCodePage(file, foreignLine + 1);
}

/** Decodes UTF-8, UTF-16, UTF-32 or Windows-1252 to text with `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Buffer, file: string, declaredEncoding?: string): string {
  const encoding = encodingOf(bytes, file, declaredEncoding);
  const text = encoding === 'utf-8' ? bytes.toString('utf8') : iconv.decode(bytes, encoding);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

export const readText = (file: string): string => decodeText(readFileSync(file), file);
