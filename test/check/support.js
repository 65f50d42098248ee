import { runChecks } from '../../src/check/run-checks';
import { presentDiagnostic } from '../../src/diagnostics/format';
import { Project } from '../../src/project/project';
import { createProject, moduleFiles, themeFiles } from '../support/project';

export const MODULE = 'app/code/Acme/Hello';
export const THEME = 'app/design/frontend/Acme/shop';

/** A layout file whose first instruction is on line 2. */
export const page = (...lines) => ['<page><body>', ...lines, '</body></page>'].join('\n');

const MODULE_FILES = {
  'etc/frontend/routes.xml':
    '<config><router id="standard"><route id="acme_hello" frontName="hello"><module name="Acme_Hello"/></route></router></config>',
  'Controller/Index/Index.ts': '',
  'Controller/Post/View.ts': '',
  'Block/Greeting.ts': '',
  'view/frontend/layout/default.xml': page(
    '<container name="root">',
    '<container name="header"><block name="logo" as="brand" template="Acme_Hello::logo.phtml"/></container>',
    '<container name="content"/>',
    '</container>',
  ),
  'view/frontend/layout/acme_hello_post_view.xml': page(
    '<referenceContainer name="content"><container name="post.sidebar"/></referenceContainer>',
  ),
  'view/frontend/templates/logo.njk':
    '<p>\n  {% block image %}\n  <img alt="">\n  {% endblock %}\n  {% block text %}Shop{% endblock %}\n</p>\n',
  'view/frontend/web/js/greeter.js': 'define([], () => ({}));',
  'view/frontend/requirejs-config.js': "var config = { map: { '*': { greeter: 'Acme_Hello/js/greeter' } } };",
};

/** A small, clean shop of one module and one theme, with more files in either. */
export const smallShop = ({ module = {}, theme = {}, root = {} } = {}) =>
  createProject({
    ...moduleFiles('Acme_Hello', { ...MODULE_FILES, ...module }),
    ...themeFiles('Acme/shop', undefined, theme),
    ...root,
  });

export async function findingsOf(files, options) {
  const root = smallShop(files);
  const findings = await runChecks(new Project(root, { bare: true }), options);
  return findings.map((finding) => presentDiagnostic(finding, root));
}
