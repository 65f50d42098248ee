import { setImmediate } from 'node:timers/promises';
import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic';
import { BUNDLE_FOLDER, LOADER } from '../project/script-bundles';
import { type Asset, listAssets } from './plan/assets';
import { type FileType, isOfType } from './plan/file-types';
import type { StaticPackage } from './plan/static-package';
import type { Content } from './transform/content';
import { isMinifiable } from './transform/minify';
import { PackageBuilder, type Workshop } from './transform/package-builder';

export type Progress = (phase: 'Building' | 'Publishing', done: number, total: number) => void;

export interface Build {
  /** By path below pub/static. */
  readonly files: ReadonlyMap<string, Content>;
  /** The paths, and bundle folders, that a filter left out. They keep their live content. */
  readonly skipped: ReadonlySet<string>;
}

interface Order {
  readonly asset: Asset;
  readonly builder: PackageBuilder;
  readonly paths: readonly string[];
  readonly locale?: string;
}

const isStylesheet = ({ asset }: Order): boolean => asset.kind === 'less' || asset.kind === 'sass';

type Twins = readonly [StaticPackage, ...StaticPackage[]];

/** Groups the locales of a theme that have the same sources, so that those are planned and built once. */
function groupTwins(packages: readonly StaticPackage[]): Twins[] {
  return [...new Set(packages.map(({ theme }) => theme))].flatMap((theme): Twins[] => {
    const ofTheme = packages.filter((staticPackage) => staticPackage.theme === theme);
    const special = ofTheme.length > 1 ? ofTheme[0]?.localesWithOwnFiles() : undefined;
    const [first, ...others] = ofTheme.filter(({ locale }) => !special?.has(locale));
    const alone = ofTheme.filter(({ locale }) => special?.has(locale)).map((one): Twins => [one]);
    return first ? [[first, ...others], ...alone] : alone;
  });
}

function ordersOf(twins: Twins, builder: PackageBuilder, workshop: Workshop): Order[] {
  const [first] = twins;
  const { assets } = builder;
  // Magento asks for x.min.js or x.js, depending on a setting in its database.
  const hasMinNames = workshop.finish.minify && first.project.isMagentoCheckout;
  return [...assets.values()].flatMap((asset): Order | Order[] => {
    if (asset.kind === 'js-translation') {
      return twins.map((twin) => ({ asset, builder, locale: twin.locale, paths: [`${twin.id}/${asset.path}`] }));
    }
    const paths = twins.map(({ id }) => `${id}/${asset.path}`);
    const minName = hasMinNames && isMinifiable(asset.path) && asset.path.replace(/\.\w+$/, '.min$&');
    if (minName && !assets.has(minName)) paths.push(...twins.map(({ id }) => `${id}/${minName}`));
    return { asset, builder, paths };
  });
}

/** One mistake usually breaks a file in every theme and locale. It is told once. */
function distinctFailure(causes: ReadonlySet<unknown>): unknown {
  const diagnostics = new Map<string, Diagnostic>();
  for (const cause of causes) {
    if (!(cause instanceof DiagnosticError)) return cause;
    for (const diagnostic of cause.diagnostics) diagnostics.set(JSON.stringify(diagnostic), diagnostic);
  }
  return new DiagnosticError([...diagnostics.values()]);
}

/** Builds every file of the packages. Fails with all the mistakes found, not only the first. */
export async function buildPackages(
  packages: readonly StaticPackage[],
  skip: readonly FileType[],
  workshop: Workshop,
  progress: Progress,
): Promise<Build> {
  const isSkipped = ({ asset }: Order): boolean => skip.some((type) => isOfType(asset, type));
  const groups = groupTwins(packages).map((twins) => ({
    twins,
    builder: new PackageBuilder(twins[0], listAssets(twins[0]), workshop),
  }));
  const all = groups.flatMap(({ twins, builder }) => ordersOf(twins, builder, workshop));
  const orders = all.filter((order) => !isSkipped(order));
  const files = new Map<string, Content>();
  const failures = new Set<unknown>();
  let done = 0;
  const build = async ({ asset, builder, paths, locale }: Order): Promise<void> => {
    try {
      for (const [suffix, content] of Object.entries(await builder.build(asset, locale))) {
        // A generated map or compressed copy beats a source file of the same name.
        for (const path of paths) if (suffix || !files.has(path)) files.set(path + suffix, content);
      }
    } catch (cause) {
      failures.add(cause);
    }
    progress('Building', ++done, orders.length);
  };
  const bundle = async ({ twins, builder }: (typeof groups)[number]): Promise<void> => {
    try {
      const { buildBundles } = await import('./bundles/build-bundles');
      for (const [path, content] of await buildBundles(builder, workshop, !skip.includes('html'))) {
        for (const { id } of twins) files.set(`${id}/${path}`, content);
      }
    } catch (cause) {
      failures.add(cause);
    }
  };
  const keepsScripts = skip.includes('javascript');
  const bundled =
    keepsScripts || !workshop.finish.bundle ? [] : groups.filter(({ builder }) => builder.assets.has(LOADER));

  // Stylesheets take longest, so their compilers get going before this thread reads the rest.
  const stylesheets = orders.filter(isStylesheet).map(build);
  await setImmediate();
  await Promise.all([
    ...stylesheets,
    ...orders.filter((order) => !isStylesheet(order)).map(build),
    ...bundled.map(bundle),
  ]);
  if (failures.size) throw distinctFailure(failures);
  const liveBundles = keepsScripts ? packages.map(({ id }) => `${id}/${BUNDLE_FOLDER}`) : [];
  return { files, skipped: new Set([...all.filter(isSkipped).flatMap(({ paths }) => paths), ...liveBundles]) };
}
