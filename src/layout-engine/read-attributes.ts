import { type Report, warning } from '../diagnostics/diagnostic';
import { childrenNamed, type XmlElement } from '../formats/xml';
import { given } from './attribute-values';
import type { Plan } from './plan';
import { headInstructions } from './read-head';

// Anything else could end the tag that it is printed in.
export const HTML_ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;

const isBodyClass = (instruction: XmlElement): boolean => instruction.attributes.name === 'class';

function readBodyClasses(instructions: readonly XmlElement[], report: Report): string[] {
  const values = instructions.flatMap(({ attributes }) => given(attributes.value) ?? []);
  const clearing = instructions.find(({ attributes }) => !given(attributes.value));
  if (clearing) {
    const message = `An empty class discards every body class in the XML, later ones too: ${values.join(', ')}.`;
    if (values.length) report(warning('layout/body-classes-cleared', message, clearing.source));
    return [];
  }
  for (const { attributes, source } of instructions) {
    if (!/\s/.test(attributes.value ?? '')) continue;
    const message = `"${attributes.value}" becomes one class, with hyphens for its spaces.`;
    report(warning('layout/body-class-joined', message, source, 'Write one <attribute name="class"> for each class.'));
  }
  return [...new Set(values.map((value) => value.replace(/[^\w-]+/g, '-').toLowerCase()))];
}

function mergeAttributes(instructions: readonly XmlElement[], report: Report): Map<string, string> {
  const values = new Map<string, string>();
  const removals = new Map<string, XmlElement>();
  for (const instruction of instructions) {
    const { name = '', value = '' } = instruction.attributes;
    const removal = removals.get(name)?.source;
    if (!given(value)) {
      removals.set(name, instruction);
      values.delete(name);
    } else if (removal) {
      const message = `"${name}" stays unset: an empty or 0 value removed it for good (${removal.file}:${removal.line}).`;
      report(warning('layout/attribute-removed', message, instruction.source));
    } else if (HTML_ATTRIBUTE_NAME.test(name)) values.set(name, value);
  }
  return values;
}

/** The `<attribute>` instructions for the page's `html`, `head` and `body` tags. */
export function readAttributes(roots: readonly XmlElement[], report: Report): Pick<Plan, 'attributes' | 'bodyClasses'> {
  const instructionsIn = (tag: string): XmlElement[] =>
    roots.flatMap((root) => childrenNamed(root, tag)).flatMap((element) => childrenNamed(element, 'attribute'));
  const head = headInstructions(roots).filter(({ name }) => name === 'attribute');
  const body = instructionsIn('body');
  const otherThanClass = body.filter((instruction) => !isBodyClass(instruction));
  return {
    bodyClasses: readBodyClasses(body.filter(isBodyClass), report),
    attributes: {
      html: mergeAttributes(instructionsIn('html'), report),
      head: mergeAttributes(head, report),
      body: mergeAttributes(otherThanClass, report),
    },
  };
}
