import { DiagnosticError } from '../../diagnostics/diagnostic';
import { formatDiagnostic } from '../../diagnostics/format';
import type { FileIndex } from '../../project/file-index';
import type { Project } from '../../project/project';
import type { OnDemandFiles } from '../../static-deploy/on-demand';
import { projectLocales } from '../../static-deploy/plan/locales';
import type { StaticFiles, StaticFilesOptions } from './contract';
import { describeFile, sendPlain, staticHandler } from './static-request';

export function developerFiles(project: Project, options: StaticFilesOptions): StaticFiles {
  const { storefronts, report, currentLocales = () => storefronts.map(({ locale }) => locale) } = options;
  let opened: { index: FileIndex; locales: string; files: Promise<OnDemandFiles> } | undefined;
  const open = async (locales: readonly string[]): Promise<OnDemandFiles> => {
    const { OnDemandFiles } = await import('../../static-deploy/on-demand');
    return new OnDemandFiles(project, new Set([...projectLocales(project), ...locales]), report);
  };
  const currentFiles = (): Promise<OnDemandFiles> => {
    const locales = currentLocales();
    if (opened?.index !== project.files || opened.locales !== locales.join())
      opened = { index: project.files, locales: locales.join(), files: open(locales) };
    return opened.files;
  };

  const handler = staticHandler(async ({ path }, { url }, response) => {
    try {
      const content = await (await currentFiles()).get(path);
      if (!content) return false;
      // The edit loop gives a script another stamp whenever it changes.
      describeFile(response, path, content.hash, url.includes('?stamp=') ? 'max-age=86400, immutable' : 'no-cache');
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
