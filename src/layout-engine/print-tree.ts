import type { Source } from '../diagnostics/diagnostic';
import { displayPath } from '../diagnostics/format';
import type { InspectedNode, Inspection } from './inspect-plan';

type Locate = (source: Source) => string;

function describe({ node, alias, template }: InspectedNode, locate: Locate): string {
  const facts = [
    `${node.type} ${node.isAnonymous ? '(unnamed)' : node.name}${alias === node.name ? '' : ` as ${alias}`}`,
    node.type === 'block' ? node.className : node.htmlTag && `<${node.htmlTag}>`,
    template,
    !node.display && 'hidden',
    locate(node.source),
  ];
  return facts.filter(Boolean).join('  ');
}

function linesOf(element: InspectedNode, locate: Locate): string[] {
  const below = element.children.flatMap((child, index) => {
    const [branch, trunk] = index === element.children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return linesOf(child, locate).map((line, row) => (row === 0 ? branch : trunk) + line);
  });
  return [describe(element, locate), ...below];
}

/** The output of `layout:tree`: one line an element, ending in the place that declares it. */
export function printTree({ plan, root, unattached }: Inspection, projectRoot: string): string {
  const locate: Locate = ({ file, line }) => `${displayPath(file, projectRoot)}:${line}`;
  const causes = plan.uncacheableBy.map(({ name, source }) => `${name} (${locate(source)})`);
  const sections = [
    [
      `Page layout: ${plan.pageLayout ?? 'none'}`,
      `Cacheable: ${causes.length ? `no, for ${causes.join(', ')}` : 'yes'}`,
    ],
    root ? linesOf(root, locate) : ['Nothing declares "root". Add the handle "default", or a page layout.'],
    unattached.length ? ['Without a parent:', ...unattached.flatMap((element) => linesOf(element, locate))] : [],
  ];
  return sections.flatMap((lines) => lines.join('\n') || []).join('\n\n');
}
