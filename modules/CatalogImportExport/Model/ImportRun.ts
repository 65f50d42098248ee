import type CatalogChange from 'Magento_Catalog/Model/CatalogChange';
import type { Queryable } from 'vitrine';
import type ImageImport from './ImageImport';
import type ImportReport from './ImportReport';

export interface ImportOptions {
  readonly imageFolder?: string;
  readonly isDryRun?: boolean;
  /** Between the values within a cell. */
  readonly separator?: ',' | ';';
  readonly decimalMark?: '.' | ',';
  readonly dateOrder?: 'mdy' | 'dmy';
}

/** What the files of one import share. */
export default class ImportRun {
  readonly transaction: Queryable;
  /** Run once every file has been read, for what a later row may settle. */
  readonly finalChecks: (() => Promise<void>)[] = [];

  constructor(
    readonly change: CatalogChange,
    readonly report: ImportReport,
    readonly images: ImageImport,
  ) {
    this.transaction = change.transaction;
  }
}
