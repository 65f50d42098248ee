import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { DiagnosticError, fail, messageOf } from '../../diagnostics/diagnostic';
import { decodeText } from '../../formats/text';
import type { SourceFile } from '../plan/web-folder';
import { type Content, hashOf, spareBuffer } from './content';

const LARGEST_FILE_MB = 200;

function readBytes(file: string, spare?: Buffer): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const { size } = fstatSync(descriptor);
    if (size > LARGEST_FILE_MB * 1024 * 1024) {
      fail('static/too-large', `The file is larger than ${LARGEST_FILE_MB} MB.`, { file }, 'Serve it from pub/media.');
    }
    const bytes = spare && size <= spare.length ? spare : Buffer.allocUnsafe(size);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, size, 0));
  } catch (cause) {
    if (cause instanceof DiagnosticError) throw cause;
    return fail('static/unreadable', `The file cannot be read: ${messageOf(cause)}.`, { file });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function sourceContent(file: string, first: Buffer): Content {
  const hash = hashOf(first);
  const bytes = (spare?: Buffer): Buffer => {
    const again = readBytes(file, spare);
    if (hashOf(again) === hash) return again;
    return fail('static/source-changed', 'The file changed while it was being built.', { file }, 'Try again.');
  };
  return { hash, size: first.length, bytes };
}

const spare = spareBuffer();

/** Remembers each source's hash but not its bytes, and refuses one that changes in the course of a build. */
export class SourceReader {
  private readonly contents = new Map<string, Content>();

  content(source: SourceFile): Content {
    return this.contents.get(source.file) ?? this.readFirst(source).content;
  }

  text(source: SourceFile): string {
    return decodeText(this.contents.get(source.file)?.bytes(spare) ?? this.readFirst(source).bytes, source.file);
  }

  private readFirst({ file, refusal }: SourceFile): { content: Content; bytes: Buffer } {
    if (refusal) throw new DiagnosticError(refusal);
    const bytes = readBytes(file, spare);
    const content = sourceContent(file, bytes);
    this.contents.set(file, content);
    return { content, bytes };
  }
}
