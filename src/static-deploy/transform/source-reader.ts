import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { DiagnosticError, fail, messageOf } from '../../diagnostics/diagnostic';
import { decodeText } from '../../formats/text';
import type { SourceFile } from '../plan/web-folder';
import { type Content, contentOf, hashOf, MemoryBudget } from './content';

const LARGEST_FILE_MB = 200;

function readBytes(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const { size } = fstatSync(descriptor);
    if (size > LARGEST_FILE_MB * 1024 * 1024) {
      fail('static/too-large', `The file is larger than ${LARGEST_FILE_MB} MB.`, { file }, 'Serve it from pub/media.');
    }
    const bytes = Buffer.allocUnsafe(size);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, size, 0));
  } catch (cause) {
    if (cause instanceof DiagnosticError) throw cause;
    return fail('static/unreadable', `The file cannot be read: ${messageOf(cause)}.`, { file });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function reloader(file: string, hash: string): () => Buffer {
  return () => {
    const bytes = readBytes(file);
    if (hashOf(bytes) === hash) return bytes;
    return fail('static/source-changed', 'The file changed during the deploy.', { file }, 'Deploy again.');
  };
}

/** Reads and hashes each source once, so that one build sees one state of it. */
export class SourceReader {
  private readonly contents = new Map<string, Content>();
  private readonly budget = new MemoryBudget();

  content({ file, refusal }: SourceFile): Content {
    if (refusal) throw new DiagnosticError(refusal);
    let content = this.contents.get(file);
    if (!content) {
      const read = contentOf(readBytes(file));
      content = this.budget.hold(read, reloader(file, read.hash));
      this.contents.set(file, content);
    }
    return content;
  }

  text(source: SourceFile): string {
    return decodeText(this.content(source).bytes(), source.file);
  }
}
