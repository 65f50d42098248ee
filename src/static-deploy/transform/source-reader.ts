import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { DiagnosticError, fail, messageOf } from '../../diagnostics/diagnostic';
import { decodeText } from '../../formats/text';
import type { SourceFile } from '../plan/web-folder';
import { type Content, type Fingerprint, hashOf, spareBuffer } from './content';
import type { KnownHashes } from './known-hashes';

const LARGEST_FILE_MB = 200;

function readSource(file: string, spare?: Buffer): { bytes: Buffer; stats: Stats } {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const stats = fstatSync(descriptor);
    const { size } = stats;
    if (size > LARGEST_FILE_MB * 1024 * 1024) {
      fail('static/too-large', `The file is larger than ${LARGEST_FILE_MB} MB.`, { file }, 'Serve it from pub/media.');
    }
    const bytes = spare && size <= spare.length ? spare : Buffer.allocUnsafe(size);
    return { bytes: bytes.subarray(0, readSync(descriptor, bytes, 0, size, 0)), stats };
  } catch (cause) {
    if (cause instanceof DiagnosticError) throw cause;
    return fail('static/unreadable', `The file cannot be read: ${messageOf(cause)}.`, { file });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function sourceContent(file: string, { hash, size }: Fingerprint): Content {
  const bytes = (spare?: Buffer): Buffer => {
    const again = readSource(file, spare).bytes;
    if (hashOf(again) === hash) return again;
    return fail('static/source-changed', 'The file changed while it was being built.', { file }, 'Try again.');
  };
  return { hash, size, bytes };
}

const spare = spareBuffer();

/** Remembers each source's hash but not its bytes, and refuses one that changes in the course of a build. */
export class SourceReader {
  private readonly contents = new Map<string, Content>();

  constructor(private readonly known?: KnownHashes) {}

  content(source: SourceFile): Content {
    const { file, refusal } = source;
    const earlier = this.contents.get(file);
    if (earlier) return earlier;
    const fingerprint = refusal ? undefined : this.known?.find(file);
    return fingerprint ? this.note(file, fingerprint) : this.readFirst(source).content;
  }

  text(source: SourceFile): string {
    return decodeText(this.contents.get(source.file)?.bytes(spare) ?? this.readFirst(source).bytes, source.file);
  }

  private readFirst({ file, refusal }: SourceFile): { content: Content; bytes: Buffer } {
    if (refusal) throw new DiagnosticError(refusal);
    const { bytes, stats } = readSource(file, spare);
    const hash = hashOf(bytes);
    this.known?.remember(file, stats, hash);
    return { content: this.note(file, { hash, size: bytes.length }), bytes };
  }

  private note(file: string, fingerprint: Fingerprint): Content {
    const content = sourceContent(file, fingerprint);
    this.contents.set(file, content);
    return content;
  }
}
