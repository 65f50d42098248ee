import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Content } from './content';
import type { Step } from './step';

const COMPRESSIBLE = /\.(m?js|css|html?|json|svg|txt|xml|csv|ico|ttf|otf|eot|wasm|webmanifest)$/i;
const SMALLEST_WORTHWHILE = 256;
// Brotli's best level manages under a megabyte a second. The next is twice as fast, for 1.5% more bytes.
const LARGEST_FOR_LEVEL = { 11: 128 * 1024, 10: 1024 * 1024 };
const GZIP_SYSTEM_BYTE = 9;

export const isCompressible = (path: string, { size }: Content): boolean =>
  size >= SMALLEST_WORTHWHILE && COMPRESSIBLE.test(path);

async function gzipped(bytes: Buffer): Promise<Buffer> {
  const packed = await promisify(gzip)(bytes, { level: 9 });
  // "Unknown", so that every system writes the same header.
  packed[GZIP_SYSTEM_BYTE] = 255;
  return packed;
}

function brotli(bytes: Buffer, quality: number): Promise<Buffer> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: quality, [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length };
  return promisify(brotliCompress)(bytes, { params });
}

/** Gives only the `.br` and `.gz` files: the main output is empty. A file that is seldom fetched gets less effort. */
export function compressStep(content: Content, isSeldomFetched: boolean): Step {
  const best = ([11, 10] as const).find((level) => content.size <= LARGEST_FOR_LEVEL[level]) ?? 9;
  const quality = isSeldomFetched ? 5 : best;
  const run = async () => {
    const bytes = content.bytes();
    const [br, gz] = await Promise.all([brotli(bytes, quality), gzipped(bytes)]);
    return { '': '', '.br': br, '.gz': gz };
  };
  return { name: 'compress', inputs: [content.hash, quality], weight: content.size, run };
}
