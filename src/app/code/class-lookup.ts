import { basename, dirname, join, relative, sep } from 'node:path';
import { fail, type Source } from '../../diagnostics/diagnostic';
import { closestName, didYouMean } from '../../diagnostics/suggest';
import type { Project } from '../../project/project';
import { CodeLoader } from './code-loader';

export type Class<T = object> = abstract new (...args: never[]) => T;

/** `\Acme\\Hello` and `Acme\Hello` are one name. */
export const normalizeClassName = (name: string): string => name.trim().replace(/\\+/g, '\\').replace(/^\\/, '');

/** A class name is a path: `Acme\Hello\Block\Greeting` is the default export of `Block/Greeting.ts` in Acme_Hello. */
export class ClassLookup {
  readonly code: CodeLoader;
  private readonly names = new WeakMap<Class, string>();

  constructor(
    private readonly project: Project,
    publicApi: object,
    private readonly frameworkClasses: ReadonlyMap<string, Class>,
  ) {
    this.code = new CodeLoader(project, publicApi, (file, exports) => this.remember(file, exports.default));
    for (const [name, type] of frameworkClasses) if (!this.names.has(type)) this.names.set(type, name);
  }

  nameOf(type: Class): string | undefined {
    return this.names.get(type);
  }

  get(name: string, askedAt?: Source): Class {
    const frameworkClass = this.frameworkClasses.get(name);
    if (frameworkClass) return frameworkClass;
    const [vendor, moduleName, ...segments] = name.split('\\');
    const module = this.project.allModules.get(`${vendor}_${moduleName}`);
    if (!module || !segments.length || !segments.every((segment) => /^[\p{L}\d_]+$/u.test(segment))) {
      const remedy = didYouMean(name, this.frameworkClasses.keys()) ?? `No module is named ${vendor}_${moduleName}.`;
      fail('class/unknown', `There is no class "${name}".`, askedAt, remedy);
    }
    const stem = join(module.path, ...segments);
    const file = this.code.find(stem) ?? this.refuseMissing(name, stem, askedAt);
    const exported = this.code.load(file).default;
    if (typeof exported === 'function') return exported as Class;
    const remedy = `Write "export default class ${basename(stem)}".`;
    return fail(
      'class/no-default-export',
      `The file of "${name}" exports no default class.`,
      { file, line: 1 },
      remedy,
    );
  }

  private refuseMissing(name: string, stem: string, askedAt?: Source): never {
    const { files } = this.project;
    if (files.isFile(`${stem}.php`)) {
      const remedy = `Port ${stem}.php to ${basename(stem)}.ts beside it.`;
      fail('class/php-only', `The class "${name}" exists only as PHP, which never runs here.`, askedAt, remedy);
    }
    const similar = closestName(`${basename(stem)}.ts`, files.files(dirname(stem)));
    const remedy = similar ? `Did you mean ${join(dirname(stem), similar)}?` : `Create ${stem}.ts.`;
    return fail('class/unknown', `There is no class "${name}".`, askedAt, remedy);
  }

  private remember(file: string, exported: unknown): void {
    if (typeof exported !== 'function' || this.names.has(exported as Class)) return;
    const module = [...this.project.allModules.values()].find(({ path }) => file.startsWith(path + sep));
    if (!module) return;
    const segments = relative(module.path, file)
      .replace(/\.[jt]s$/, '')
      .split(sep);
    this.names.set(exported as Class, [module.name.replace('_', '\\'), ...segments].join('\\'));
  }
}
