import { formPage } from 'Magento_Backend/Model/Form/form-page';
import { problemsIn } from 'Magento_Backend/Model/Ui/problems';
import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { AreaList, ConfigWriter, inject, type Request, Result } from 'vitrine';
import Entries from '../../../../Model/Entries';
import type { Section } from '../../../../Model/read-structure';
import Scopes, { type Scope, sectionUrl } from '../../../../Model/Scopes';
import SectionDraft, { type Changes } from '../../../../Model/SectionDraft';
import SectionWriter from '../../../../Model/SectionWriter';
import Structure, { groupsIn } from '../../../../Model/Structure';

/** Shows and saves one section in one scope. */
export default class Edit implements AdminController {
  readonly methods = ['GET', 'POST'];
  readonly activeMenu = 'Magento_Config::system_config';
  private readonly structure = inject(Structure);
  private readonly scopes = inject(Scopes);
  private readonly entries = inject(Entries);
  private readonly writer = inject(SectionWriter);
  private readonly config = inject(ConfigWriter);
  private readonly areas = inject(AreaList);
  readonly aclResource = (request: Request): string => this.sectionOf(request)?.resource ?? 'Magento_Config::config';

  async execute(request: Request): Promise<Result> {
    const [section, scope] = [this.sectionOf(request), this.scopes.current(request)];
    if (!section || !scope) return Result.notFound();
    const groups = await Promise.all(
      groupsIn(section, scope.scope).map(async (group) => ({
        ...group,
        entries: await Promise.all(group.settings.map((setting) => this.entries.of(request, setting, scope))),
      })),
    );
    const draft = new SectionDraft(
      groups.flatMap(({ entries }) => entries),
      scope,
    );
    if (request.method === 'POST') await draft.readPost(request);
    if (request.method === 'POST' && !draft.problems.length) {
      const url = this.urlAfter(request, sectionUrl(request, section, scope), draft.changes);
      try {
        await this.writer.save(request, section, scope, draft.changes);
        request.messages.add('success', request.translate('Your changes were saved.'));
        return Result.redirect(url);
      } catch (thrown) {
        draft.problems.push(...problemsIn(request, thrown));
      }
    }
    const fieldsets = await Promise.all(
      groups.map(async ({ id, label, note, entries }) => ({
        id,
        label: request.translate(label),
        note: note && request.translate(note),
        fields: await Promise.all(entries.map((entry) => draft.controlOf(request, entry))),
      })),
    );
    return formPage(request, {
      title: request.translate(section.label),
      note: groups.length ? undefined : request.translate('These settings cannot be changed in this scope.'),
      seen: String(draft.seen),
      problems: draft.problems,
      scopes: this.linksTo(request, section, scope),
      fieldsets,
    });
  }

  private sectionOf(request: Request): Section | undefined {
    return this.structure.find(request.routeParams.get('section'));
  }

  private linksTo(request: Request, section: Section, current: Scope) {
    const links = this.scopes
      .all(request)
      .filter((scope) => scope === current || groupsIn(section, scope.scope).length)
      .map((scope) => ({ label: scope.label, url: sectionUrl(request, section, scope), isCurrent: scope === current }));
    return links.length > 1 ? links : [];
  }

  /** One of the changes may move the admin itself. */
  private urlAfter(request: Request, url: string, changes: Changes): string {
    const { frontName, frontNameSetting } = this.areas.get('adminhtml');
    const move = [...changes].find(([{ path }]) => path === frontNameSetting);
    if (!move) return url;
    const name = move[1] ?? this.config.stateOf({ scope: 'default', code: '', path: move[0].path }).fallback;
    return `/${name || frontName}/${url.slice(request.url().length)}`;
  }
}
