import { Application } from '../app/application';
import { inject } from '../app/di/inject';
import { Request } from '../app/request';
import type { Store } from '../app/store';
import { Translations, themeCodeOf } from '../app/translations';
import { DiagnosticError } from '../diagnostics/diagnostic';
import type { Design } from './design';
import type { Variables } from './nunjucks/render-context';

const UNVERSIONED = { version: () => undefined, integrity: () => undefined };

/** Renders layout in a store's theme and language without a visitor, as for a mail. */
export class LayoutRenderer {
  private readonly app = inject(Application);
  private readonly translations = inject(Translations);
  private readonly designs = new Map<string, Design>();

  /**
   * The markup of one block or container of exactly these handles. It throws if any block fails.
   *
   * @example await renderer.render(store, ['acme_receipt'], 'receipt', { order })
   */
  async render(store: Store, handles: readonly string[], name: string, variables?: Variables): Promise<string> {
    const [{ Page }, { PageLayout }] = await Promise.all([import('./page'), import('./page-layout')]);
    const design = await this.designOf(store);
    const dictionaryFor = () => this.translations.dictionary(themeCodeOf(store), store.locale);
    const request = new Request({ store, dictionaryFor });
    const plan = design.plan(request, handles);
    const page = new Page({ app: this.app, design, staticRelease: UNVERSIONED, request, plan, handles, options: {} });
    const { markup } = (await new PageLayout(page, plan).load()).renderElement(name, variables);
    const [failure] = page.failures;
    if (failure) throw new DiagnosticError(failure);
    return markup;
  }

  private async designOf(store: Store): Promise<Design> {
    const { project } = this.app;
    const key = `${store.code} ${themeCodeOf(store)}`;
    const known = this.designs.get(key);
    if (known?.files === project.files) return known;
    const { Design } = await import('./design');
    const design = new Design(project, project.theme('frontend', themeCodeOf(store)), store.basePath);
    this.designs.set(key, design);
    return design;
  }
}
