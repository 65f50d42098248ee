import type { XmlElement } from '../formats/xml';
import type { Mode } from '../project/deployment';
import { mergeModuleXml, moduleEtcFiles } from '../project/merge-xml';
import type { Project } from '../project/project';

/** The part of the application that an object was built for: `global`, `frontend`, or one that a module adds. */
export class Area {
  constructor(
    readonly code: string,
    private readonly project: Project,
    readonly mode: Mode,
  ) {}

  /** The project's folder. */
  get root(): string {
    return this.project.root;
  }

  /** The enabled modules, in load order. */
  get moduleNames(): string[] {
    return this.project.modules.map(({ name }) => name);
  }

  /** The themes that a store can have. */
  get storefrontThemes(): { code: string; title: string }[] {
    return this.project.themes.filter(({ area }) => area === 'frontend').map(({ code, title }) => ({ code, title }));
  }

  /** The paths of one `etc/` file in every enabled module, for files that do not merge by id. */
  etcFiles(fileName: string): string[] {
    return moduleEtcFiles(this.project, fileName, this.code);
  }

  isModuleEnabled(name: string): boolean {
    return this.project.isEnabled(name);
  }

  /**
   * One `etc/` file of every enabled module, merged by id: the global files, then this area's.
   *
   * @example inject(Area).mergedXml('sales.xml')?.children
   */
  mergedXml(fileName: string): XmlElement | undefined {
    return mergeModuleXml(this.project, fileName, this.code);
  }
}
