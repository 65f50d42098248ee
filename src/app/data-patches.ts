import { join, parse } from 'node:path';
import type { Queryable } from '../db/database';
import { hasTable } from '../db/schema/upgrade';
import { DiagnosticError, fail, type Source, warning } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import type { Application } from './application';
import { type Class, normalizeClassName } from './code/class-lookup';

/**
 * A class in a module's `Setup/Patch/Data`, which `setup:upgrade` runs once. `static dependencies` lists the patches
 * that come first, as classes or names, and `static aliases` the names that it had before.
 */
export interface DataPatch {
  apply(transaction: Queryable): void | Promise<void>;
}

type PatchClass = Class & { dependencies?: readonly (Class | string)[]; aliases?: readonly string[] };

interface Patch {
  readonly name: string;
  readonly source: Source;
}

function findPatches({ project }: Application): Patch[] {
  return project.modules.flatMap((module) => {
    const folder = join(module.path, 'Setup/Patch/Data');
    const files = project.files.files(folder).filter((file) => /^[\p{L}\d_]+\.[jt]s$/u.test(file));
    return files.map((file) => ({
      name: `${module.name.replace('_', '\\')}\\Setup\\Patch\\Data\\${parse(file).name}`,
      source: { file: join(folder, file), line: 1 },
    }));
  });
}

async function appliedNames(db: Queryable): Promise<Set<string>> {
  return new Set((await db.selectFrom('patch_list').select('patch_name').execute()).map((row) => row.patch_name));
}

/** In module order and then by name, except that each comes after its dependencies. The code of applied ones is not loaded. */
function inOrder(app: Application, patches: readonly Patch[], applied: ReadonlySet<string>): Patch[] {
  const ordered = new Set<Patch>();
  const visit = (patch: Patch, trail: readonly Patch[]): void => {
    if (applied.has(patch.name) || ordered.has(patch)) return;
    if (trail.includes(patch)) {
      const cycle = [...trail.slice(trail.indexOf(patch)), patch].map(({ name }) => name).join(' -> ');
      fail('patch/cycle', `These patches depend on each other: ${cycle}.`, patch.source);
    }
    const { dependencies = [], aliases = [] }: PatchClass = app.classes.get(patch.name, patch.source);
    if (aliases.some((alias) => applied.has(normalizeClassName(alias)))) return;
    for (const wanted of dependencies) {
      const name =
        typeof wanted === 'string' ? normalizeClassName(wanted) : (app.classes.nameOf(wanted) ?? String(wanted));
      if (applied.has(name)) continue;
      const names = patches.map((known) => known.name);
      const dependency =
        patches[names.indexOf(name)] ??
        fail(
          'patch/unknown-dependency',
          `No enabled module has the patch "${name}".`,
          patch.source,
          didYouMean(name, names),
        );
      visit(dependency, [...trail, patch]);
    }
    ordered.add(patch);
  };
  for (const patch of patches) visit(patch, []);
  return [...ordered];
}

export async function pendingPatches(app: Application): Promise<Patch[]> {
  const patches = findPatches(app);
  if (!patches.length) return [];
  const hasList = await hasTable(app.db, 'patch_list');
  return inOrder(app, patches, hasList ? await appliedNames(app.db) : new Set());
}

/** Each patch commits together with the note that it has run, so a failed one is tried again by the next upgrade. */
export async function applyPatches(app: Application, onApplied: (name: string) => void = () => {}): Promise<void> {
  for (const { name, source } of await pendingPatches(app)) {
    await app.refresh();
    const wasApplied = await app.db.transaction().execute(async (transaction) => {
      // Another upgrade may have been quicker.
      if ((await appliedNames(transaction)).has(name)) return false;
      try {
        const patch = app.objects('global').get<Partial<DataPatch>>(name, source);
        if (!patch.apply) fail('patch/not-a-patch', `"${name}" has no apply() method.`, source);
        await patch.apply(transaction);
      } catch (cause) {
        throw new DiagnosticError(app.classes.code.explain(cause, 'patch/failed', source), { cause });
      }
      await transaction.insertInto('patch_list').values({ patch_name: name }).execute();
      return true;
    });
    if (wasApplied) onApplied(name);
  }
}

/** Developer mode only warns: it could run a half-written patch, and then never the finished one. */
export async function checkPatches(app: Application): Promise<void> {
  const [first] = await pendingPatches(app);
  if (!first) return;
  const details = [`The data patch ${first.name} has not run.`, first.source, 'Run "vitrine setup:upgrade".'] as const;
  if (app.mode === 'production') fail('patch/pending', ...details);
  app.logger.report(warning('patch/pending', ...details));
}
