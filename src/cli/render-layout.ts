import { Request } from '../app/request';
import { StreamLogger } from '../app/stream-logger';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Plan } from '../layout-engine/plan';
import { openApplication } from '../open-application';
import type { Theme } from '../project/components';
import { loadDictionary } from '../project/dictionary';
import { Fallback } from '../project/fallback';
import type { Project } from '../project/project';
import { Design } from '../view/design';
import { Page } from '../view/page';
import { PageLayout } from '../view/page-layout';

/** The element `root` as production renders it for the default store, with no controller. */
export async function renderLayoutHtml(
  project: Project,
  theme: Theme,
  plan: Plan,
): Promise<{ html: string; diagnostics: Diagnostic[] }> {
  const app = openApplication(project, { mode: 'production', logger: new StreamLogger(project.root, () => {}) });
  try {
    const store = app.stores.default;
    const dictionary = loadDictionary(new Fallback(project, theme), store.locale);
    const page = new Page({
      app,
      plan,
      design: new Design(project, theme, store.basePath),
      request: new Request({ store, dictionaryFor: () => dictionary }),
      staticRelease: { version: () => undefined, integrity: () => undefined },
      options: {},
    });
    const layout = await new PageLayout(page, plan).load();
    return { html: layout.renderElement('root').markup, diagnostics: page.failures };
  } finally {
    await app.close();
  }
}
