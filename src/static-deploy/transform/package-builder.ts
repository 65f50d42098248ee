import type { Report } from '../../diagnostics/diagnostic';
import { isLibrary, isMinifiedLibrary } from '../../project/browser-libraries';
import type { Asset } from '../plan/assets';
import type { StaticPackage } from '../plan/static-package';
import { compressStep, isCompressible } from './compress';
import { contentOf } from './content';
import { resolveCssUrls } from './css-urls';
import { joinStep, LOADER_PARTS, type Part } from './join-scripts';
import { phrasesStep, translationStep } from './js-translation';
import { lessStep } from './less';
import { lessCollector } from './less-imports';
import { isMinifiable, minifyStep } from './minify';
import { MIN_RESOLVER, requireConfigStep } from './requirejs-config';
import { sassStep } from './sass';
import { collectSass } from './sass-imports';
import type { SourceReader } from './source-reader';
import type { Outputs } from './step';
import type { StepRunner } from './step-runner';
import type { StyleGraph } from './style-graph';
import { typescriptStep } from './typescript';

export interface Finish {
  readonly minify: boolean;
  readonly sourceMaps: boolean;
  readonly compress: boolean;
  readonly bundle: boolean;
}

/** What the packages of one build share. */
export interface Workshop {
  readonly reader: SourceReader;
  readonly runner: StepRunner;
  readonly finish: Finish;
  readonly report: Report;
}

/** Turns a package's assets into bytes: compile, resolve URLs, minify, compress. */
export class PackageBuilder {
  private readonly collectLess: (entry: string) => StyleGraph;
  private phrases: Promise<Outputs> | undefined;

  constructor(
    readonly staticPackage: StaticPackage,
    readonly assets: ReadonlyMap<string, Asset>,
    private readonly workshop: Workshop,
  ) {
    this.collectLess = lessCollector({ staticPackage, reader: workshop.reader });
  }

  /** `locale` is for translations: a builder also serves the other locales that have the same sources. */
  async build(asset: Asset, locale = this.staticPackage.locale): Promise<Outputs> {
    // Pages get the loader and the libraries inside a bundle.
    const isBundled = asset.kind === 'loader' || ('source' in asset && isLibrary(asset.source.file));
    return this.compress(asset.path, await this.uncompressed(asset, locale), isBundled && this.workshop.finish.bundle);
  }

  async uncompressed(asset: Asset, locale = this.staticPackage.locale): Promise<Outputs> {
    const { runner, finish } = this.workshop;
    const { path } = asset;
    let outputs = await this.compile(asset, locale);
    if (path.endsWith('.css')) outputs = { ...outputs, '': resolveCssUrls(outputs[''], path, this.staticPackage) };
    const file = 'source' in asset ? asset.source.file : undefined;
    const isMinified = asset.kind === 'loader' || (file !== undefined && isMinifiedLibrary(file));
    if (!finish.minify || isMinified || !isMinifiable(path)) return outputs;
    return runner.run(minifyStep(path, outputs, finish.sourceMaps, file));
  }

  async compress(path: string, outputs: Outputs, isSeldomFetched = false): Promise<Outputs> {
    const { runner, finish } = this.workshop;
    if (!finish.compress || !isCompressible(path, outputs[''])) return outputs;
    return { ...(await runner.run(compressStep(outputs[''], isSeldomFetched))), ...outputs };
  }

  /** RequireJS with its hooks and configuration, in running order. */
  loaderParts(): Promise<Part[]> {
    const assets = LOADER_PARTS.flatMap((path) => this.assets.get(path) ?? []);
    return Promise.all(assets.map(async (asset) => ({ outputs: await this.uncompressed(asset) })));
  }

  private compile(asset: Asset, locale: string): Outputs | Promise<Outputs> {
    const { staticPackage } = this;
    const { reader, runner, finish, report } = this.workshop;
    const sourceMap = finish.sourceMaps;
    switch (asset.kind) {
      case 'copy':
        return { '': reader.content(asset.source) };
      case 'sass': {
        const graph = collectSass(asset.from, { staticPackage, reader });
        return runner.run(sassStep(asset.path, asset.from, graph, sourceMap, report));
      }
      case 'less': {
        // Magento has its compiler compress, whatever the minify settings.
        const compress = staticPackage.project.isMagentoCheckout;
        return runner.run(lessStep(asset.path, asset.from, this.collectLess(asset.from), { compress, sourceMap }));
      }
      case 'typescript':
        return runner.run(
          typescriptStep(asset.path, asset.from, asset.source.file, reader.content(asset.source), sourceMap),
        );
      case 'requirejs-config':
        return runner.run(requireConfigStep(staticPackage, reader));
      case 'js-translation':
        this.phrases ??= runner.run(phrasesStep(this.assets.values(), reader));
        return this.phrases.then(({ '': phrases }) =>
          runner.run(translationStep(staticPackage.fallback, locale, phrases, reader)),
        );
      case 'loader':
        return this.loaderParts().then((parts) => runner.run(joinStep(asset.path, parts, sourceMap)));
      case 'min-resolver':
        return { '': contentOf(MIN_RESOLVER) };
    }
  }
}
