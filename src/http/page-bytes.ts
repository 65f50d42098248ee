import type { Html } from '../view/html';
import { JoinedHtml } from '../view/joined-html';

// A new buffer for each page would be freed only by the next collection, so every one would touch fresh memory.
const BUFFER_BYTES = 512 * 1024;
const MAX_SPARES = 32;
const MAX_BYTES_PER_CHARACTER = 3;

const spares: Buffer[] = [];
const lent = new WeakMap<Uint8Array, Buffer>();

/** A page as UTF-8, in a borrowed buffer. Whoever keeps the bytes past the response must copy them. */
export function pageBytes(html: Html): Buffer {
  if (!(html instanceof JoinedHtml) || html.length * MAX_BYTES_PER_CHARACTER > BUFFER_BYTES)
    return Buffer.from(html.markup);
  const buffer = spares.pop() ?? Buffer.allocUnsafeSlow(BUFFER_BYTES);
  const bytes = buffer.subarray(0, html.writeTo(buffer, 0));
  lent.set(bytes, buffer);
  return bytes;
}

/** Lets another page use the buffer. Any other bytes, and a second call, are ignored. */
export function giveBack(bytes: Uint8Array): void {
  const buffer = lent.get(bytes);
  if (buffer && lent.delete(bytes) && spares.length < MAX_SPARES) spares.push(buffer);
}
