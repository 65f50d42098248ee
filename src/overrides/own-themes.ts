import { join } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import type { Theme } from '../project/components';
import type { Project } from '../project/project';

export const ownThemes = ({ root, themes }: Project): Theme[] =>
  themes.filter(({ path }) => path.startsWith(join(root, 'app/design/')));

/** A theme that came with a package would lose the change at the next upgrade. */
export function requireOwnTheme(project: Project, theme: Theme): void {
  if (ownThemes(project).includes(theme)) return;
  const remedy = `Make a child theme first: vitrine theme:create Vendor/name --parent ${theme.code}`;
  fail('theme/not-own', `${theme.code} is not in app/design, so an upgrade would undo the change.`, undefined, remedy);
}
