import { LOADER } from '../../project/script-bundles';
import type { Candidate, StaticPackage } from './static-package';

export type Compiler = 'sass' | 'less' | 'typescript';
export type Generated = 'requirejs-config' | 'js-translation' | 'min-resolver' | 'loader';

/** How one published file comes about. `from` is the published path that its source would have. */
export type Asset =
  | { readonly kind: 'copy' | Compiler; readonly path: string; readonly from: string; readonly source: Candidate }
  | { readonly kind: Generated; readonly path: string };

type FileAsset = Extract<Asset, { source: Candidate }>;

interface Rules {
  readonly compiled: readonly (readonly [RegExp, Compiler, string])[];
  readonly withheld: RegExp;
  readonly generated: Readonly<Record<string, Generated>>;
}

const GENERATED = { 'requirejs-config.js': 'requirejs-config', 'js-translation.json': 'js-translation' } as const;
const LESS_ENTRY = [/(?:^|\/)[^_/][^/]*\.less$/i, 'less', '.css'] as const;

const VITRINE: Rules = {
  compiled: [[/(?:^|\/)[^_/][^/]*\.s[ac]ss$/i, 'sass', '.css'], LESS_ENTRY, [/(?<!\.d)\.ts$/i, 'typescript', '.js']],
  withheld: /\.(s[ac]ss|less|ts|njk|php|phtml)$|(^|\/)tsconfig\.json$/i,
  generated: GENERATED,
};

// Magento compiles only LESS, and keeps its style guide in the library's css/docs.
const MAGENTO: Rules = {
  compiled: [LESS_ENTRY],
  withheld: /\.(less|php|phtml)$/i,
  generated: { ...GENERATED, 'requirejs-min-resolver.js': 'min-resolver' },
};

function assetFrom(from: string, source: Candidate, rules: Rules): FileAsset | undefined {
  if (source.refusal || !rules.withheld.test(from)) return { kind: 'copy', path: from, from, source };
  const [, kind, extension = ''] = rules.compiled.find(([pattern]) => pattern.test(from)) ?? [];
  return kind && { kind, path: from.replace(/\.\w+$/, extension), from, source };
}

/** A stylesheet is compiled only if no `.css` exists anywhere. Otherwise the nearer file wins, then the plain one. */
function beats(asset: FileAsset, other: FileAsset): boolean {
  const isOneCopied = asset.kind === 'copy' || other.kind === 'copy';
  const isNearerDecisive = asset.source.rank !== other.source.rank && !(isOneCopied && asset.path.endsWith('.css'));
  if (isNearerDecisive) return asset.source.rank < other.source.rank;
  return isOneCopied ? asset.kind === 'copy' : asset.from > other.from;
}

/** Everything that a package publishes, by path. Developer mode and the deploy both go by this list. */
export function listAssets(staticPackage: StaticPackage): Map<string, Asset> {
  const { project } = staticPackage;
  const rules = project.isMagentoCheckout ? MAGENTO : VITRINE;
  const fromFiles = new Map<string, FileAsset>();
  for (const module of [undefined, ...project.modules.map(({ name }) => name)]) {
    for (const [from, [source]] of staticPackage.filesOf(module)) {
      if (!source || (rules === MAGENTO && from.startsWith('css/docs/'))) continue;
      const asset = assetFrom(from, source, rules);
      const rival = asset && fromFiles.get(asset.path);
      if (asset && (!rival || rival.from === from || beats(asset, rival))) fromFiles.set(asset.path, asset);
    }
  }
  const assets: Map<string, Asset> = fromFiles;
  for (const [path, kind] of Object.entries(rules.generated)) assets.set(path, { kind, path });
  if (project.baseLayer.libraries) assets.set(LOADER, { kind: 'loader', path: LOADER });
  return assets;
}
