import { readText } from '../formats/text';
import type { InspectedNode } from '../layout-engine/inspect-plan';
import type { PlanNode } from '../layout-engine/plan';
import { findTemplate, qualifyTemplate } from '../project/template-files';
import type { ExplainedPage } from './explained-page';
import { at, whyAbsent } from './why-absent';

/** The root template prints these without a parent. */
const HEAD_BLOCKS = ['require.js', 'head.critical', 'head.additional'];

export function templateFileOf({ node, template }: InspectedNode, { fallback }: ExplainedPage): string | undefined {
  return template && node.type === 'block'
    ? findTemplate(fallback, qualifyTemplate(template, node.className))
    : undefined;
}

function whyParentless({ name }: PlanNode, page: ExplainedPage): string[] {
  const { declarations, moves } = page.reading.schedule;
  const [declaration, move] = [declarations.get(name), moves.get(name)];
  const outcome = 'A block without a parent is printed only by code that asks for it by name.';
  if (move)
    return [
      `"${name}" is moved to "${move.destination}"${at(move.source)}, which is not on the page.`,
      ...whyAbsent(move.destination, page),
    ];
  if (!declaration?.parent)
    return [`"${name}" is declared outside any container${at(declaration?.source)}. ${outcome}`];
  const rival = page.plan.nodes
    .get(declaration.parent)
    ?.children.find(({ alias }) => alias === (declaration.alias ?? name));
  const cause = rival
    ? `"${rival.name}"${at(rival.source)} has its alias there`
    : `"${declaration.parent}" was moved under the same alias`;
  return [`"${name}" lost its place in "${declaration.parent}", as ${cause}. ${outcome}`];
}

function whyBlank(element: InspectedNode, page: ExplainedPage): string[] {
  const { node, template, faults } = element;
  if (!node.display) {
    return [
      `"${node.name}" is hidden by display="false"${at(page.reading.schedule.data.get(node.name)?.attributes.get('display')?.source)}.`,
    ];
  }
  if (faults.length) return faults.map(({ message, remedy }) => [message, remedy].filter(Boolean).join(' '));
  const file = templateFileOf(element, page);
  if (template && !file) return [`"${node.name}" has the template "${template}", which does not exist.`];
  const isPhp = file?.endsWith('.phtml') && !page.project.isMagentoCheckout;
  return isPhp ? [`"${node.name}" has a template that exists only as PHP (${file}).`] : [];
}

/** Why an element of the tree prints nothing, as far as the layout tells. */
export function whyUnprinted(element: InspectedNode, page: ExplainedPage): string[] {
  const { node } = element;
  const own = whyBlank(element, page);
  if (own.length) return own;
  const parent = page.elements.get(node.parent ?? '');
  if (!parent) return node.type === 'container' || HEAD_BLOCKS.includes(node.name) ? [] : whyParentless(node, page);
  if (!parent.children.includes(element))
    return [`"${parent.node.name}" lets "${node.name}" go with an unsetChild action.`];
  const inherited = whyUnprinted(parent, page);
  return inherited.length ? [`"${node.name}" is in "${parent.node.name}", which is not printed.`, ...inherited] : [];
}

/** Unlike a container, a block prints only the children that it asks for. Its class may ask too, so this is a hint. */
export function parentHint({ node }: InspectedNode, page: ExplainedPage): string | undefined {
  const parent = page.elements.get(node.parent ?? '');
  const file = parent && templateFileOf(parent, page);
  const text = file ? readText(file) : '';
  const mayAsk = /getChildHtml\(\s*(?:''|""|[^'"\s])|ChildNames|\{%-?\s*(?:extends|include)\b/.test(text);
  if (
    !file ||
    mayAsk ||
    [node.alias, node.name].some((name) => text.includes(`'${name}'`) || text.includes(`"${name}"`))
  )
    return undefined;
  return `Its parent "${node.parent}" is a block whose template (${file}) does not ask for "${node.alias}". Unless that block's class does, add getChildHtml('${node.alias}') there.`;
}
