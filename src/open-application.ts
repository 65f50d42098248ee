import { Application, type ApplicationOptions } from './app/application';
import { BackgroundTaskList } from './app/background';
import type { Class } from './app/code/class-lookup';
import { GuardList } from './app/guard-list';
import { RouterList } from './app/router-list';
import * as publicApi from './index';
import type { Project } from './project/project';

const FRAMEWORK_CLASSES = new Map<string, Class>([
  ['Magento\\Framework\\App\\AreaList', publicApi.AreaList],
  ['Magento\\Framework\\App\\GuardList', GuardList],
  ['Magento\\Framework\\App\\BackgroundTaskList', BackgroundTaskList],
  ['Magento\\Framework\\App\\RouterList', RouterList],
  ['Magento\\Framework\\Encryption\\PasswordHasher', publicApi.PasswordHasher],
  ['Magento\\Framework\\Event\\Manager', publicApi.EventManager],
  ['Magento\\Framework\\View\\Element\\AbstractBlock', publicApi.Block],
  ['Magento\\Framework\\View\\Element\\RendererList', publicApi.RendererList],
  ['Magento\\Framework\\View\\Element\\Template', publicApi.Template],
  ['Magento\\Framework\\View\\Element\\Text', publicApi.Text],
  ['Magento\\Framework\\View\\Element\\Text\\ListText', publicApi.ListText],
]);

/** Joins the application to the public API, which it cannot import itself: the API is made of its parts. */
export function openApplication(
  project: Project,
  options: Omit<ApplicationOptions, 'publicApi' | 'frameworkClasses'>,
): Application {
  return new Application(project, { ...options, publicApi: { ...publicApi }, frameworkClasses: FRAMEWORK_CLASSES });
}
