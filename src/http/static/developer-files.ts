import { DiagnosticError } from '../../diagnostics/diagnostic';
import { formatDiagnostic } from '../../diagnostics/format';
import type { Project } from '../../project/project';
import type { OnDemandFiles } from '../../static-deploy/on-demand';
import { projectLocales } from '../../static-deploy/plan/locales';
import type { StaticFiles, StaticFilesOptions } from './contract';
import { describeFile, sendPlain, staticHandler } from './static-request';

export function developerFiles(project: Project, { storefronts, report }: StaticFilesOptions): StaticFiles {
  let files: Promise<OnDemandFiles> | undefined;
  const open = async (): Promise<OnDemandFiles> => {
    const { OnDemandFiles } = await import('../../static-deploy/on-demand');
    const locales = new Set([...projectLocales(project), ...storefronts.map(({ locale }) => locale)]);
    return new OnDemandFiles(project, locales, report);
  };

  const handler = staticHandler(async ({ path }, _, response) => {
    try {
      files ??= open();
      const content = await (await files).get(path);
      if (!content) return false;
      describeFile(response, path, content.hash, 'no-cache');
      response.send(content.bytes());
    } catch (cause) {
      if (!(cause instanceof DiagnosticError)) throw cause;
      for (const diagnostic of cause.diagnostics) report(diagnostic);
      sendPlain(response, 500, cause.diagnostics.map((found) => formatDiagnostic(found, project.root)).join('\n'));
    }
    return true;
  });
  return { handler, version: () => undefined, integrity: () => undefined, close: () => undefined };
}
