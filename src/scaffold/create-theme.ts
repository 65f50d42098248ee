import { join } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { Fallback } from '../project/fallback';
import type { Project } from '../project/project';
import { writeScaffold } from './scaffold';

export interface NewTheme {
  readonly area: string;
  readonly parent?: string;
  readonly title?: string;
}

function defaultParent({ isMagentoCheckout }: Project, area: string): string {
  if (area === 'adminhtml') return isMagentoCheckout ? 'Magento/backend' : 'Vitrine/admin';
  return isMagentoCheckout ? 'Magento/blank' : 'Vitrine/atelier';
}

/** A child theme that looks like its parent. Gives the files written. */
export function createTheme(project: Project, code: string, { area, parent: parentCode, title }: NewTheme): string[] {
  if (!/^\w[\w-]*\/\w[\w-]*$/.test(code))
    fail('theme/bad-name', `"${code}" is not a theme name.`, undefined, 'Write it as Vendor/name.');
  const existing = project.themes.find(
    (theme) => theme.area === area && theme.code.toLowerCase() === code.toLowerCase(),
  );
  if (existing ?? project.findTheme(area, code))
    fail('theme/exists', `The theme ${existing?.code ?? code} exists already.`, existing?.source);
  const parent = project.theme(area, parentCode ?? defaultParent(project, area));
  const fallback = new Fallback(project, parent);
  // The Sass files build on the parent's, which it may not have.
  const isWanted = (path: string): boolean =>
    !path.endsWith('.scss') ||
    Boolean(
      fallback.firstExisting(fallback.staticCandidates(path.replaceAll('\\', '/').slice('web/'.length), 'en_US')),
    );
  const values = {
    THEME: code,
    AREA: area,
    PARENT: parent.code,
    TITLE: title?.replace(/\p{Cc}/gu, ' ') ?? code.replace('/', ' '),
  };
  return writeScaffold(
    project.isMagentoCheckout ? 'magento-theme' : 'theme',
    join(project.root, 'app/design', area, code),
    values,
    isWanted,
  );
}
