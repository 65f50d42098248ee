import { Project } from '../../src/project/project';
import { createProject, moduleFiles, themeFiles } from './project.js';
import { serveShop } from './shop.js';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A project with the theme Acme/shop and none of the bundled modules, so that the framework is tested alone. */
export function frameworkProject(files = {}, settings = {}) {
  const bundled = [...new Project(createProject()).allModules.keys()];
  const config = {
    modules: Object.fromEntries(bundled.map((name) => [name, false])),
    ...settings,
    system: { ...settings.system, default: { 'design/theme/theme_id': 'Acme/shop', ...settings.system?.default } },
  };
  return createProject({ 'app/etc/config.json': JSON.stringify(config), ...themeFiles('Acme/shop'), ...files });
}

/** Acme_Hello with the route `hello`, whose index action shows a page. */
export function helloModule(files = {}) {
  return moduleFiles('Acme_Hello', {
    'etc/frontend/routes.xml':
      '<config><router id="standard"><route id="hello" frontName="hello"><module name="Acme_Hello"/></route></router></config>',
    'Controller/Index/Index.ts': controller('return Result.page();'),
    ...files,
  });
}

export const controller = (body, fields = '') =>
  `import { Result } from 'vitrine';\nexport default class {\n${fields}\nasync execute(request) {\n${body}\n}\n}`;

export const contentLayout = (blocks) =>
  `<page ${XSI}><body><referenceContainer name="content">\n${blocks}\n</referenceContainer></body></page>`;

/** Serves /hello with these blocks in `content`, and gives back what they printed. */
export async function renderBlocks(blocks, moduleExtras = {}, { files, settings, path = '/hello' } = {}) {
  const layout = { 'view/frontend/layout/hello_index_index.xml': contentLayout(blocks) };
  const root = frameworkProject({ ...helloModule({ ...layout, ...moduleExtras }), ...files }, settings);
  const shop = await serveShop(root);
  const response = await shop.visitor().get(path);
  const content = /<div class="column main">(.*)<\/div><\/div><\/main>/s.exec(response.text)?.[1].trim();
  return Object.assign(response, { content, root, shop, diagnostics: shop.logger.diagnostics });
}
