import { isAscii, isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { fail } from '../diagnostics/diagnostic';
import { firstForeignLine, refuseCodePage } from './code-page';
import { markedEncoding, refuseMixedEncoding } from './text';

const NEWLINE = 0x0a;
const CONTAINERS = new Map([
  ['504b0304', 'an Excel, OpenDocument or zip file'],
  ['d0cf11e0', 'an Excel file'],
  ['1f8b08', 'compressed with gzip'],
]);

/** The file in pieces that end in an ASCII byte, so that none cuts a UTF-8 character. */
async function* wholeCharacters(file: string): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of createReadStream(file)) {
    const bytes = rest.length ? Buffer.concat([rest, chunk]) : (chunk as Buffer);
    const end = bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length;
    rest = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield rest;
}

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) count++;
  return count;
}

function markOf(head: Buffer, file: string): string | undefined {
  const start = head.subarray(0, 4).toString('hex');
  for (const [magic, what] of CONTAINERS)
    if (start.startsWith(magic)) fail('file/not-text', `The file is ${what}.`, { file }, 'Save it as CSV (UTF-8).');
  return markedEncoding(head);
}

/** Decides as `decodeText` does, in a pass over the whole file that holds little of it. */
export async function detectEncoding(file: string): Promise<string> {
  let marked: string | undefined;
  let isFirst = true;
  let [line, firstBrokenLine, foreignLine, broken, intact] = [1, 0, 0, 0, 0];
  for await (const bytes of wholeCharacters(file)) {
    if (isFirst) marked = markOf(bytes, file);
    isFirst = false;
    if (marked && marked !== 'utf-8') return marked;
    const text = isAscii(bytes) ? '' : bytes.toString('utf8');
    intact += text.match(/[\u0080-\uFFFC]/g)?.length ?? 0;
    if (!isUtf8(bytes)) {
      broken += text.match(/\uFFFD/g)?.length ?? 0;
      firstBrokenLine ||= line + text.slice(0, text.indexOf('\uFFFD')).split('\n').length - 1;
      const foreign = foreignLine ? undefined : firstForeignLine(bytes);
      if (foreign !== undefined) foreignLine = line + foreign;
    }
    line += countLines(bytes);
  }
  if (!broken) return 'utf-8';
  if (marked || intact >= broken) refuseMixedEncoding(file, firstBrokenLine);
  return foreignLine ? refuseCodePage(file, foreignLine) : 'windows-1252';
}

/** The text in pieces, with `\n` line ends and no byte-order mark. `onRead` gets the size of each piece in bytes. */
export async function* streamText(file: string, encoding: string, onRead?: (bytes: number) => void) {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  let endedInReturn = false;
  for await (const chunk of createReadStream(file)) {
    onRead?.(chunk.length);
    const text: string = decoder.write(chunk);
    yield (endedInReturn ? text.replace(/^\n/, '') : text).replace(/\r+\n|\r/g, '\n').replaceAll('\uFEFF', '');
    endedInReturn = text.endsWith('\r');
  }
  yield decoder.end() ?? '';
}
