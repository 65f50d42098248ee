import { argument } from 'vitrine';
import type { FileKind } from './FileKind';

export default class FileKindPool {
  /** By the name that `--entity` takes, in the order of import. */
  readonly kinds = new Map(Object.entries(argument<Record<string, FileKind>>('kinds', {})));

  match(columns: readonly string[]): FileKind | undefined {
    return [...this.kinds.values()]
      .filter((kind) => kind.requiredColumns.every((column) => columns.includes(column)))
      .filter((kind) => !kind.foreignColumns?.some((column) => columns.includes(column)))
      .sort((a, b) => b.requiredColumns.length - a.requiredColumns.length)[0];
  }
}
