import { join } from 'node:path';
import { childrenNamed, parseXml, readXmlText } from '../formats/xml';
import type { Project } from '../project/project';
import { toClassName } from './attribute-values';

const ELEMENT = 'Magento\\Framework\\View\\Element\\';

export const TEMPLATE_CLASS = `${ELEMENT}Template`;
export const TEXT_CLASSES = [`${ELEMENT}Text`, `${ELEMENT}Text\\ListText`];
export const FRAMEWORK_BLOCKS = [TEMPLATE_CLASS, ...TEXT_CLASSES, `${ELEMENT}RendererList`, `${ELEMENT}AbstractBlock`];

/** `wired` is a virtual type or the subject of a preference in some di.xml. */
export type ClassPlace =
  | { readonly kind: 'framework' | 'wired' }
  | { readonly kind: 'script' | 'php'; readonly file: string }
  | { readonly kind: 'missing'; readonly expectedFile?: string };

/** Finds out whether a class exists from file names and di.xml alone, without loading any code. */
export class ClassFinder {
  private wiring?: { readonly file: string; readonly text: string }[];

  constructor(
    private readonly project: Project,
    private readonly area: string,
  ) {}

  find(className: string): ClassPlace {
    if (FRAMEWORK_BLOCKS.includes(className)) return { kind: 'framework' };
    const stems = this.stemsOf(className);
    const existing = (...extensions: string[]): string | undefined =>
      stems.flatMap((stem) => extensions.map((end) => stem + end)).find((file) => this.project.files.isFile(file));
    const script = existing('.ts', '.js');
    if (script) return { kind: 'script', file: script };
    const php = existing('.php');
    if (php && this.project.isMagentoCheckout) return { kind: 'php', file: php };
    if (this.isWired(className)) return { kind: 'wired' };
    return php ? { kind: 'php', file: php } : { kind: 'missing', expectedFile: stems[0] && `${stems[0]}.ts` };
  }

  private stemsOf(className: string): string[] {
    const { allModules, isMagentoCheckout, root } = this.project;
    const [vendor, name, ...segments] = className.split(/\\+/);
    if (!segments.length || !segments.every((segment) => /^[\p{L}\d_]+$/u.test(segment))) return [];
    const module = allModules.get(`${vendor}_${name}`);
    if (module) return [join(module.path, ...segments)];
    if (!isMagentoCheckout || `${vendor}_${name}` !== 'Magento_Framework') return [];
    return ['vendor/magento/framework', 'lib/internal/Magento/Framework'].map((path) => join(root, path, ...segments));
  }

  // A Magento checkout has megabytes of di.xml, so only files that mention the name are parsed.
  private isWired(className: string): boolean {
    this.wiring ??= this.project.modules
      .flatMap(({ path }) => [join(path, 'etc/di.xml'), join(path, 'etc', this.area, 'di.xml')])
      .concat(this.project.isMagentoCheckout ? join(this.project.root, 'app/etc/di.xml') : [])
      .filter((file) => this.project.files.isFile(file))
      .map((file) => ({ file, text: readXmlText(file) }));
    return this.wiring
      .filter(({ text }) => text.includes(className))
      .map(({ file, text }) => parseXml(text, file))
      .flatMap((config) => [...childrenNamed(config, 'virtualType'), ...childrenNamed(config, 'preference')])
      .some(({ attributes }) => toClassName(attributes.name ?? attributes.for ?? '') === className);
  }
}
