import { inject, Template } from 'vitrine';
import type { Section } from '../Model/read-structure';
import Scopes, { sectionUrl } from '../Model/Scopes';
import Structure, { groupsIn } from '../Model/Structure';

/** The sections that the user may open, by tab. */
export default class Sections extends Template {
  readonly tabs = inject(Structure).tabsFor(this.request);
  private readonly scope = inject(Scopes).current(this.request);

  /** In the page's scope, if the section has settings there. */
  urlOf(section: Section): string {
    const { request, scope } = this;
    return sectionUrl(request, section, scope && groupsIn(section, scope.scope).length ? scope : undefined);
  }

  isCurrent({ id }: Section): boolean {
    return id === this.request.routeParams.get('section');
  }

  summaryOf(section: Section): string {
    return groupsIn(section, 'default')
      .map(({ label }) => this.request.translate(label))
      .join(', ');
  }
}
