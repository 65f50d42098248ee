import { availableParallelism } from 'node:os';
import { LRUCache } from 'lru-cache';
import type { Report } from '../diagnostics/diagnostic';
import type { Project } from '../project/project';
import { type Asset, listAssets } from './plan/assets';
import { StaticPackage } from './plan/static-package';
import type { Content } from './transform/content';
import { PackageBuilder } from './transform/package-builder';
import { SourceReader } from './transform/source-reader';
import type { Outputs } from './transform/step';
import { type StepCache, StepRunner } from './transform/step-runner';

/** Keyed by content and kept for the life of the process, so it outlasts each reopening of the project. */
const results = new LRUCache<string, Outputs>({
  maxSize: 64 * 1024 * 1024,
  sizeCalculation: (outputs) => Object.values(outputs).reduce((sum, { size }) => sum + size, 1),
});

const memoryCache: StepCache = {
  get: (key) => results.get(key),
  put(key, outputs) {
    results.set(key, outputs);
    return outputs;
  },
};

/** Builds single files when asked, exactly as a deploy with `--no-minify` would publish them. */
export class OnDemandFiles {
  private readonly packages = new Map<string, { staticPackage: StaticPackage; assets: Map<string, Asset> }>();
  private readonly runner = new StepRunner(memoryCache, availableParallelism());

  constructor(
    private readonly project: Project,
    private readonly locales: ReadonlySet<string>,
    private readonly report: Report,
  ) {}

  /** `path` is `AREA/Vendor/theme/LOCALE/file`. */
  async get(path: string): Promise<Content | undefined> {
    const segments = path.split('/');
    const found = this.packageAt(segments);
    const name = segments.slice(4).join('/');
    if (!found) return undefined;
    const finish = { minify: false, compress: false, bundle: false, sourceMaps: !this.project.isMagentoCheckout };
    const workshop = { reader: new SourceReader(), runner: this.runner, finish, report: this.report };
    const builder = new PackageBuilder(found.staticPackage, found.assets, workshop);
    const mapped = name.endsWith('.map') ? found.assets.get(name.slice(0, -'.map'.length)) : undefined;
    const map = mapped && (await builder.build(mapped))['.map'];
    const asset = found.assets.get(name);
    return map ?? (asset && (await builder.build(asset))['']);
  }

  private packageAt([area, vendor, name, locale = '']: readonly string[]) {
    const theme = this.project.themes.find((known) => known.area === area && known.code === `${vendor}/${name}`);
    if (!theme || !this.locales.has(locale)) return undefined;
    const staticPackage = new StaticPackage(this.project, theme, locale);
    const found = this.packages.get(staticPackage.id) ?? { staticPackage, assets: listAssets(staticPackage) };
    this.packages.set(staticPackage.id, found);
    return found;
  }
}
