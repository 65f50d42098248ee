import { join } from 'node:path';
import { positionsIn } from '../formats/positions';
import { childNamed, type XmlElement } from '../formats/xml';
import { applyActions } from '../layout-engine/apply-actions';
import type { BlockNode } from '../layout-engine/plan';
import { qualifyTemplate } from '../project/template-files';
import type { Literal } from '../view/nunjucks/outline';
import type { ThemeScope } from './theme-scope';

/** A place that names a template. */
export interface TemplateUse extends Literal {
  /** The template that asks, where its own id would mean the next in the fallback. */
  readonly askedBy?: string;
  /** False if the block is removed, or gets another template, on every page. */
  readonly isInForce: boolean;
}

const TEMPLATE_ID = /^\w+::[\w./-]+\.(phtml|njk)$/;

function templateNamedBy(element: XmlElement): string | undefined {
  const { name, attributes, text } = element;
  if (name === 'block' || name === 'referenceBlock') return attributes.template;
  if (name === 'action') return attributes.method === 'setTemplate' ? childNamed(element, 'argument')?.text : undefined;
  return name === 'argument' && attributes.name === 'template' ? text : undefined;
}

/** For each template that a layout instruction sets, the blocks that end up with it. */
function blocksByTemplate({ layouts }: ThemeScope): Map<string, Map<string | undefined, BlockNode>> {
  const byTemplate = new Map<string, Map<string | undefined, BlockNode>>();
  for (const { plan } of layouts.pages) {
    for (const node of plan.nodes.values()) {
      const id = node.type === 'block' && applyActions(node, String).template;
      if (id) byTemplate.set(id, (byTemplate.get(id) ?? new Map()).set(`${node.name} ${node.className}`, node));
    }
  }
  return byTemplate;
}

function* usesInLayouts(scope: ThemeScope): Generator<TemplateUse> {
  const byTemplate = blocksByTemplate(scope);
  const actionArguments = new Set(
    scope.layoutElements.flatMap(({ name, children }) => (name === 'action' ? children : [])),
  );
  for (const element of scope.layoutElements) {
    const { source } = element;
    if (actionArguments.has(element)) continue;
    const id = templateNamedBy(element);
    const blocks = [...(byTemplate.get(id ?? '')?.values() ?? [])];
    if (!id) {
      // Only the block's code knows whether it ever renders this one.
      if (TEMPLATE_ID.test(element.text)) yield { text: element.text, source, isInForce: false };
    } else if (id.includes('::')) {
      yield { text: id, source, isInForce: blocks.length > 0 || scope.layouts.refusals.length > 0 };
    } else {
      const isSetHere = ({ history, arguments: own }: BlockNode): boolean =>
        [...history, ...(own.get('template')?.history ?? [])].some((step) => step.source === source);
      for (const { className } of blocks.filter(isSetHere))
        yield { text: qualifyTemplate(id, className), source, isInForce: true };
    }
  }
}

/** A module's code serves every area, so what it names may be another area's. */
function isInSomeArea(id: string, { project }: ThemeScope): boolean {
  const [module = '', path = ''] = id.replace(/\.phtml$/, '.njk').split('::');
  const owner = project.allModules.get(module);
  const view = owner ? join(owner.path, 'view') : undefined;
  return Boolean(
    view && project.files.folders(view).some((area) => project.files.isFile(join(view, area, 'templates', path))),
  );
}

export function* templateUses(scope: ThemeScope): Generator<TemplateUse> {
  const { templates, codeFiles, sources } = scope;
  yield* usesInLayouts(scope);
  for (const { file } of templates) {
    const outline = sources.outline(file);
    if (outline?.parent) yield { ...outline.parent, askedBy: file, isInForce: true };
    for (const dependency of outline?.dependencies ?? []) yield { ...dependency, isInForce: true };
  }
  for (const file of codeFiles.filter((file) => !file.endsWith('.php'))) {
    const code = sources.text(file);
    const positionAt = positionsIn(code, file);
    for (const { 1: text = '', index } of code.matchAll(/\/\*.*?\*\/|\/\/[^\n]*|['"](\w+::[\w./-]+)['"]/gs)) {
      if (TEMPLATE_ID.test(text) && !isInSomeArea(text, scope))
        yield { text, source: positionAt(index), isInForce: true };
    }
  }
}
