import { Area, inject, Logger, type Request } from 'vitrine';
import { type Group, readStructure, type Section, type Tab } from './read-structure';
import type { ScopeType } from './Scopes';

/** The groups that have settings in a scope, with only those. */
export const groupsIn = ({ groups }: Section, scope: ScopeType): Group[] =>
  groups
    .map((group) => ({ ...group, settings: group.settings.filter(({ scopes }) => scopes.includes(scope)) }))
    .filter(({ settings }) => settings.length);

/** The tabs, sections, groups and fields of every module's system.xml. */
export default class Structure {
  private readonly logger = inject(Logger);
  readonly tabs = readStructure(inject(Area).mergedXml('system.xml'), (diagnostic) => this.logger.report(diagnostic));

  find(id: string | undefined): Section | undefined {
    return this.tabs.flatMap(({ sections }) => sections).find((section) => section.id === id);
  }

  /** With only the sections that the user may open. */
  tabsFor(request: Request): Tab[] {
    const isOffered = ({ resource, groups }: Section) =>
      request.isAllowed?.(resource) && groups.some(({ settings }) => settings.length);
    return this.tabs
      .map((tab) => ({ ...tab, sections: tab.sections.filter(isOffered) }))
      .filter(({ sections }) => sections.length);
  }
}
