import type { Queryable } from 'vitrine';
import type ImportFile from './ImportFile';
import type ImportRun from './ImportRun';

/** One kind of CSV file. List it in di.xml, under `kinds` of `Magento\CatalogImportExport\Model\FileKindPool`. */
export interface FileKind {
  /** A file that has them all is of this kind; of two such kinds, the one that requires more. As `zip_post_code`. */
  readonly requiredColumns: readonly string[];
  /** A file with one of these is of another kind. */
  readonly foreignColumns?: readonly string[];
  /** Writes through `run.transaction`, reports mistakes on the rows, and returns a summary such as `3 tax rates`. */
  import(file: ImportFile, run: ImportRun): Promise<string>;
  /** The header, then the rows. */
  export?(db: Queryable): AsyncIterable<readonly string[]>;
}
