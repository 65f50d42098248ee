import type { Project } from '../project/project';
import type { StaticFiles, StaticFilesOptions } from './static/contract';
import { deployedFiles } from './static/deployed-files';
import { developerFiles } from './static/developer-files';

export type { StaticFiles, StaticFilesOptions };

/** `/static`: built on request in developer mode, and read from the deployed releases in production. */
export function openStaticFiles(project: Project, options: StaticFilesOptions): StaticFiles {
  return options.mode === 'developer' ? developerFiles(project, options) : deployedFiles(project, options);
}
