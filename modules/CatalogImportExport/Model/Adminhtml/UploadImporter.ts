import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Area, type Diagnostic, DiagnosticError, inject } from 'vitrine';
import Importer, { type ImportResult } from '../Importer';
import type { ImportOptions } from '../ImportRun';

/** Files have the names under which they were uploaded. */
export interface UploadReport {
  readonly isRefused: boolean;
  readonly isDryRun: boolean;
  readonly results: readonly ImportResult[];
  readonly findings: readonly Diagnostic[];
}

export default class UploadImporter {
  private readonly importer = inject(Importer);
  private readonly images = join(inject(Area).root, 'var/import/images');

  async import(uploads: readonly File[], options: ImportOptions): Promise<UploadReport> {
    const folder = await mkdtemp(join(tmpdir(), 'vitrine-import-'));
    // The sender's names never become paths.
    const byPath = new Map(uploads.map((upload, index) => [join(folder, `${index + 1}.csv`), upload]));
    const named = <T extends { file?: string }>(item: T): T => ({ ...item, file: byPath.get(item.file ?? '')?.name });
    const warnings: Diagnostic[] = [];
    const listener = { progress: () => {}, report: (warning: Diagnostic) => warnings.push(named(warning)) };
    const isDryRun = Boolean(options.isDryRun);
    try {
      for (const [path, upload] of byPath) await writeFile(path, Buffer.from(await upload.arrayBuffer()));
      const imageFolder = existsSync(this.images) ? this.images : undefined;
      const results = await this.importer.import([...byPath.keys()], { ...options, imageFolder }, listener);
      return { isRefused: false, isDryRun, results: results.map(named), findings: warnings };
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      // The page says in its own words that nothing was imported.
      const errors = thrown.diagnostics.filter(({ code }) => code !== 'import/refused');
      return { isRefused: true, isDryRun, results: [], findings: [...errors.map(named), ...warnings] };
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
