import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Theme } from '../project/components';
import { readDeployment } from '../project/deployment';
import type { Project } from '../project/project';
import { ScopeConfig } from '../project/scope-config';

/** Without an area, a storefront theme goes before its namesake in another. */
export function themeNamed(project: Project, code: string, area?: string): Theme {
  const elsewhere = area ? undefined : project.themes.find((theme) => theme.code === code);
  return project.findTheme(area ?? 'frontend', code) ?? elsewhere ?? project.theme(area ?? 'frontend', code);
}

const hasDatabase = ({ root }: Project): boolean =>
  existsSync(join(root, 'var/vitrine.sqlite')) || readDeployment(root).databaseUrl !== undefined;

/** The settings with those that `config:set` has stored, if the project has a database. */
export async function storedConfig(project: Project, command: Command): Promise<ScopeConfig> {
  if (project.isBare || !hasDatabase(project)) return new ScopeConfig(project);
  const { withApplication } = await import('./with-application');
  return withApplication(command, async (app) => {
    await app.refresh();
    return app.config;
  });
}

/** `Magento/luma` stands for the default theme where the project has none of that name. */
export const defaultThemeCode = (values: ReadonlyMap<string, string>): string =>
  values.get('design/theme/theme_id') || 'Magento/luma';
