import { layoutTree } from '../../src/cli/layout-tree';
import { presentDiagnostic } from '../../src/diagnostics/format';
import { LayoutEngine } from '../../src/layout-engine/layout-engine';
import { Project } from '../../src/project/project';
import { createProject, moduleFiles, themeFiles } from '../support/project.js';

const FRAME = '<layout><container name="root"><container name="top"/><container name="main"/></container></layout>';

export const LAYOUT = 'app/code/Acme/One/view/frontend/layout';

/** A handle file whose instructions start on line 2, one a line. */
export const body = (...lines) => ['<page><body>', ...lines, '</body></page>'].join('\n');

export const inMain = (...lines) =>
  body(`<referenceContainer name="main">${lines.join('\n')}`, '</referenceContainer>');

export const withArguments = (tag, name, xml) => `<${tag} name="${name}"><arguments>${xml}</arguments></${tag}>`;

/** A project whose `default` handle gives `root` the containers `top` and `main`. */
export function shop(handles, otherFiles = {}) {
  const all = { default: '<page layout="frame"/>', ...handles };
  return createProject({
    ...moduleFiles('Acme_One', { 'view/frontend/page_layout/frame.xml': FRAME }),
    ...Object.fromEntries(Object.entries(all).map(([handle, xml]) => [`${LAYOUT}/${handle}.xml`, xml])),
    ...themeFiles('Acme/shop'),
    ...otherFiles,
  });
}

export function engineOf(root, options) {
  const project = new Project(root, { bare: true });
  return new LayoutEngine(project, project.theme('frontend', 'Acme/shop'), options);
}

export const request = (handles = ['page'], rest = {}) => ({
  handles: ['default', ...handles],
  isSetFlag: () => false,
  ...rest,
});

export const planOf = (xml, rest) => engineOf(shop({ page: xml })).plan(request(['page'], rest));

export const childNames = (plan, name = 'main') => plan.nodes.get(name).children.map((child) => child.name);

/** The diagnostics of the handle `page`, with paths relative to the project. */
export function diagnosticsOf(handles, otherFiles) {
  const root = shop(handles, otherFiles);
  const { diagnostics } = engineOf(root).plan(request());
  return diagnostics.map((diagnostic) => presentDiagnostic(diagnostic, root));
}

/** What `layout:tree default page` prints. */
export async function treeOutput(root, options = { json: true }) {
  const all = { theme: 'Acme/shop', area: 'frontend', bare: true, ...options };
  return (await layoutTree(root, ['default', 'page'], all, {})).output;
}
