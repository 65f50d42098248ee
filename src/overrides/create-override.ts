import { existsSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { readText } from '../formats/text';
import { writeFileAtomically } from '../formats/write-file';
import { LayoutFiles } from '../layout-engine/layout-files';
import type { Theme } from '../project/components';
import { Fallback, parseFileId } from '../project/fallback';
import { packagePath } from '../project/package-path';
import type { Project } from '../project/project';
import { findTemplate, listTemplates } from '../project/template-files';
import { scaffoldText } from '../scaffold/scaffold';
import { withBlocks } from './block-override';
import { Ledger } from './ledger';
import { locateLayout, locateStatic, locateTemplate, type OverridePlace } from './locate-override';
import { originalOf } from './originals';
import { requireOwnTheme } from './own-themes';
import { extendedId, replacedContent } from './replaced-content';

export interface OverrideOptions {
  readonly block?: readonly string[];
  /** For a layout file: replace the original rather than add to it. */
  readonly replace?: boolean;
}

export interface CreatedOverride {
  readonly file: string;
  /** None for a layout file that only adds instructions. */
  readonly original?: string;
}

const LAYOUT_PATH = /^(?:((?:page_)?layout)\/)?([^/]+)\.xml$/;

function refuseExisting(file: string): void {
  if (existsSync(file))
    fail(
      'theme/override-exists',
      'The theme has this file already, and it is kept.',
      { file },
      'Edit it, or delete it first.',
    );
}

function extendLayout({ project, theme }: Fallback, module: string, folder: string, handle: string): CreatedOverride {
  if (!project.isEnabled(module)) {
    fail(
      'module/unknown',
      `There is no enabled module "${module}".`,
      undefined,
      didYouMean(module, project.allModules.keys()),
    );
  }
  const { handles } = new LayoutFiles(project, theme);
  const similar = handles.has(handle) ? undefined : didYouMean(handle, handles.keys());
  if (similar) fail('theme/no-original', `No file serves the handle "${handle}".`, undefined, similar);
  const file = join(theme.path, module, folder, `${handle}.xml`);
  refuseExisting(file);
  writeFileAtomically(file, scaffoldText(`override/${folder}.xml`));
  return { file };
}

function write(
  fallback: Fallback,
  id: string,
  { path, original }: OverridePlace,
  blocks: readonly string[] = [],
): CreatedOverride {
  const ledger = new Ledger(fallback.theme);
  const file = join(fallback.theme.path, path);
  const existing = existsSync(file) && blocks.length ? readText(file) : undefined;
  const isExtended = existing !== undefined && extendedId(existing) !== undefined;
  if (!isExtended) refuseExisting(file);
  writeFileAtomically(
    file,
    blocks.length ? withBlocks(fallback, id, original, blocks, existing) : readFileSync(original),
  );
  // Recording again would hide what has changed under the blocks that were there.
  if (!isExtended || !ledger.hashes.has(path)) ledger.record(path, replacedContent(fallback, path, original));
  return { file, original };
}

/** A template's file, as template hints and diagnostics print it. */
function templateAt(fallback: Fallback, written: string): string | undefined {
  if (!written.includes('/templates/')) return undefined;
  const files = [resolve(fallback.project.root, written), packagePath(written.replace(/^vitrine\//, ''))];
  return listTemplates(fallback).find(({ file }) => files.includes(file))?.id;
}

/** Scripts are best known by their AMD ids, as `Magento_Catalog/js/price-box`. */
function asFileId(fallback: Fallback, written: string): string {
  const id = templateAt(fallback, written) ?? written.replace(/^([A-Za-z\d]+_\w+)\//, '$1::');
  const { module = '', path } = parseFileId(id);
  // Such an id may hold dots, and a template may have the same name.
  if (!written.includes('::') && originalOf(fallback, posix.join(module, 'web', `${path}.js`))) return `${id}.js`;
  if (posix.extname(path)) return id;
  return findTemplate(fallback, id) ? `${id}.phtml` : `${id}.js`;
}

/** Puts the file for a template, static file or layout id into a theme, and records its original. */
export function createOverride(
  project: Project,
  theme: Theme,
  written: string,
  options: OverrideOptions,
): CreatedOverride {
  requireOwnTheme(project, theme);
  const fallback = new Fallback(project, theme);
  const id = asFileId(fallback, written);
  const { module, path } = parseFileId(id);
  const [, folder = 'layout', handle] = LAYOUT_PATH.exec(path) ?? [];
  if (!handle) {
    const isTemplate = ['.phtml', '.njk'].includes(posix.extname(path));
    return write(fallback, id, (isTemplate ? locateTemplate : locateStatic)(fallback, id), options.block);
  }
  if (!module)
    fail('theme/no-original', 'A layout file belongs to a module.', undefined, `Write it as Vendor_Module::${path}.`);
  if (!options.replace && !options.block) return extendLayout(fallback, module, folder, handle);
  return write(fallback, id, locateLayout(fallback, module, folder, `${handle}.xml`), options.block);
}
