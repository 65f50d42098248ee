import { dirname, join } from 'node:path';
import { childrenNamed } from '../../formats/xml';
import { mergeModuleXml } from '../../project/merge-xml';
import type { Project } from '../../project/project';

const plain = (name = ''): string => name.replace(/^\\/, '');

/** The text of a block's class and of those it extends. Nothing is loaded: a deploy runs no module code. */
export class BlockSources {
  private readonly standsFor: ReadonlyMap<string, string>;

  constructor(
    private readonly project: Project,
    area: string,
    private readonly read: (file: string) => string,
  ) {
    const di = mergeModuleXml(project, 'di.xml', area);
    const wiring = [...childrenNamed(di, 'virtualType'), ...childrenNamed(di, 'preference')];
    this.standsFor = new Map(wiring.map(({ attributes: { name, for: id, type } }) => [plain(id ?? name), plain(type)]));
  }

  textOf(className: string): string {
    const names = new Set([className]);
    for (const name of names) names.add(this.standsFor.get(name) ?? name);
    const files = new Set([...names].flatMap((name) => this.fileOf(name.replace('\\', '_').replaceAll('\\', '/'))));
    let text = '';
    for (const file of files) {
      const source = this.read(file);
      const parent = /\bclass\b[^{]*?\bextends\s+(\w+)/.exec(source)?.[1];
      const request = parent && new RegExp(`import\\s+${parent}\\b[^;]*?["']([^"']+)["']`).exec(source)?.[1];
      for (const found of request ? this.fileOf(request, file) : []) files.add(found);
      text += source;
    }
    return text;
  }

  /** `request` is relative, or as `Acme_Hello/Block/Greeting`. */
  private fileOf(request: string, importer = ''): string[] {
    const [first = '', ...rest] = request.replace(/\.[jt]s$/, '').split('/');
    const base = first.startsWith('.') ? join(dirname(importer), first) : this.project.allModules.get(first)?.path;
    const candidates = base ? ['.ts', '.js'].map((extension) => join(base, ...rest) + extension) : [];
    return candidates.filter((file) => this.project.files.isFile(file)).slice(0, 1);
  }
}
