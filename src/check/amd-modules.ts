import { type Diagnostic, error, messageOf, type Source } from '../diagnostics/diagnostic';
import { didYouMeanAt } from '../diagnostics/suggest';
import { positionsIn } from '../formats/positions';
import { type AmdConfig, mergeAmdConfigs, readAmdConfig } from '../static-deploy/bundles/amd-config';
import { normalizeId, pathOfId } from '../static-deploy/bundles/amd-ids';
import type { ThemeScope } from './theme-scope';

const BUILT_IN = ['require', 'exports', 'module'];
const PLAIN_ID = /^[\w@.][\w./@-]*$/;

const byScope = new WeakMap<ThemeScope, Promise<AmdModules>>();

/** Where a file first has `text` in quotes. */
export function placeOfString(text: string, file: string, { sources }: ThemeScope): Source {
  const content = sources.text(file);
  const offsets = [`'${text}'`, `"${text}"`, `${text}:`, text].map((form) => content.indexOf(form));
  return positionsIn(content, file)(offsets.find((offset) => offset !== -1) ?? 0);
}

/** Which AMD ids a theme answers to. */
export class AmdModules {
  readonly config: AmdConfig;

  private constructor(
    private readonly scope: ThemeScope,
    readonly configsByFile: ReadonlyMap<string, AmdConfig>,
    readonly faults: readonly Diagnostic[],
  ) {
    this.config = mergeAmdConfigs([...configsByFile.values()]);
  }

  static of(scope: ThemeScope): Promise<AmdModules> {
    const modules = byScope.get(scope) ?? AmdModules.read(scope);
    byScope.set(scope, modules);
    return modules;
  }

  private static async read(scope: ThemeScope): Promise<AmdModules> {
    const configs = new Map<string, AmdConfig>();
    const faults: Diagnostic[] = [];
    for (const file of scope.requireConfigs) {
      try {
        configs.set(file, await readAmdConfig(scope.sources.text(file)));
      } catch (cause) {
        const source = positionsIn(scope.sources.text(file), file)((cause as { pos?: number }).pos ?? 0);
        faults.push(error('static/syntax', `${messageOf(cause).replace(/ \(\d+:\d+\)$/, '')}.`, source));
      }
    }
    return new AmdModules(scope, configs, faults);
  }

  /** The file that a request needs and the theme lacks. An address or a computed id is taken on trust. */
  missingFileOf(request: string, parent?: string): string | undefined {
    const [name = '', resource] = request.split('!');
    const isText = name === 'text' && resource;
    const [, id = '', extension = '.js'] = (isText && /^(.*?)(\.\w+)$/.exec(resource)) || ['', name];
    if (!PLAIN_ID.test(id) || id.endsWith('.js') || BUILT_IN.includes(id)) return undefined;
    // Magento keeps the templates called `ui/…` under a path of their own.
    const written = this.config.paths?.['ui/template'] ? id.replace(/^Magento_Ui\/template\//, 'ui/template/') : id;
    const path = pathOfId(this.config, normalizeId(this.config, written, parent));
    const isThere =
      !PLAIN_ID.test(path) ||
      path.endsWith('.js') ||
      this.scope.assets.has(path + extension) ||
      this.isDefinedByName(id);
    return isThere ? undefined : path + extension;
  }

  suggestion(request: string, missingFile: string): string {
    const { assets, project } = this.scope;
    const extension = missingFile.endsWith('.js') ? '.js' : '';
    const known = new Map<string, string>();
    for (const asset of assets.values()) {
      if ('source' in asset && asset.path.endsWith(extension))
        known.set(asset.path.slice(0, asset.path.length - extension.length), asset.source.file);
    }
    for (const [file, { map, paths }] of this.configsByFile)
      for (const alias of Object.keys({ ...map?.['*'], ...paths })) known.set(alias, file);
    const [module = ''] = missingFile.split('/', 1);
    if (project.allModules.has(module) && !project.isEnabled(module)) return `${module} is disabled.`;
    known.delete(request);
    const stem = missingFile.slice(0, missingFile.length - extension.length);
    return (
      didYouMeanAt(request, known) ?? didYouMeanAt(stem, known) ?? 'Add that file, or an alias in requirejs-config.js.'
    );
  }

  // A script or a template may define a module, or an alias for one, as the page loads.
  private isDefinedByName(id: string): boolean {
    const { sourceFiles, sources } = this.scope;
    const name = id.replace(/\W/g, '\\$&');
    const pattern = new RegExp(
      String.raw`\bdefine\(\s*['"]${name}['"]|\brequire(?:js)?\.config\([^]{0,2000}?['"\s{]${name}['"]?\s*:`,
    );
    return sourceFiles.some((file) => {
      const text = sources.text(file);
      return text.includes(id) && pattern.test(text);
    });
  }
}
