import type { XmlElement } from '../formats/xml';
import { mergeModuleXml } from '../project/merge-xml';
import type { Project } from '../project/project';

/** The part of the application that an object was built for: `global`, `frontend` or `adminhtml`. */
export class Area {
  constructor(
    readonly code: string,
    private readonly project: Project,
  ) {}

  /** The project's folder. */
  get root(): string {
    return this.project.root;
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
