import { type Diagnostic, type Report, warning } from '../diagnostics/diagnostic';
import { closestName, didYouMean } from '../diagnostics/suggest';
import type { XmlElement } from '../formats/xml';
import { instructionsIn } from './declared-names';
import { MAX_FINDINGS } from './limits';
import { type ElementRule, RULES, VALUE_RULES } from './schema';
import { attributeAdvice, placementAdvice } from './schema-advice';

const NAMESPACE_ATTRIBUTE = /^(xmlns(:|$)|xsi:(noNamespaceS|s)chemaLocation$)/;

const own = <T>(record: Readonly<Record<string, T>> | undefined, key: string | undefined): T | undefined =>
  record && key !== undefined && Object.hasOwn(record, key) ? record[key] : undefined;

function checkAttributes(element: XmlElement, rule: ElementRule, report: Report): void {
  const { name: tag, attributes, source } = element;
  for (const [name, value = ''] of Object.entries(attributes)) {
    const valueRule = own(rule.attributes, name);
    if (valueRule && !valueRule.pattern.test(value)) {
      report(warning('layout/bad-value', `${name}="${value}" should be ${valueRule.expected}.`, source));
    } else if (!valueRule && !NAMESPACE_ATTRIBUTE.test(name)) {
      const remedy = attributeAdvice(element, name) ?? didYouMean(name, Object.keys(rule.attributes));
      report(warning('layout/unknown-attribute', `<${tag}> does not take the attribute "${name}".`, source, remedy));
    }
  }
  const unknown = Object.keys(attributes).filter((name) => !own(rule.attributes, name));
  for (const name of rule.required ?? []) {
    // A misspelt one has its own finding.
    if (attributes[name] !== undefined || unknown.some((other) => closestName(other, [name]))) continue;
    report(warning('layout/missing-attribute', `<${tag}> needs the attribute "${name}".`, source));
  }
}

function checkRepeats(elements: readonly XmlElement[], report: Report): void {
  const seen = new Map<string, XmlElement>();
  for (const element of elements) {
    const { name } = element.attributes;
    const first = name === undefined ? undefined : seen.get(name);
    if (first) {
      const message = `"${name}" is also the name of the <${first.name}> on line ${first.source.line}, which this one replaces.`;
      report(warning('layout/duplicate-name', message, element.source));
    } else if (name) seen.set(name, element);
  }
}

function checkIgnoredParts(element: XmlElement, report: Report): void {
  const ignored = (message: string, { source }: XmlElement, remedy: string): void =>
    report(warning('layout/ignored', message, source, remedy));
  for (const extra of element.children.filter(({ name }) => name === 'arguments').slice(1)) {
    ignored('Only the first <arguments> of an element is read.', extra, 'Join them into one.');
  }
  const { before, after } = element.attributes;
  if (before !== undefined && after !== undefined && !element.name.startsWith('reference')) {
    ignored('"before" is ignored where there is an "after".', element, 'Keep one of them.');
  }
}

function checkElement(element: XmlElement, rule: ElementRule, report: Report): void {
  checkAttributes(element, rule, report);
  checkIgnoredParts(element, report);
  checkRepeats(
    element.children.filter(({ name }) => ['argument', 'item', 'param'].includes(name)),
    report,
  );
  if (element.text && !rule.takesText) {
    report(warning('layout/stray-text', `Text inside <${element.name}> is ignored.`, element.source));
  }
  if (rule.needsChild && !element.children.length) {
    report(warning('layout/empty-element', `<${element.name}> is empty.`, element.source, 'Remove it.'));
  }
  for (const child of element.children) {
    const ruleName = own(rule.children, child.name);
    if (child.name === 'uiComponent') {
      report(warning('layout/unsupported', 'UI components are not supported; this one is left out.', child.source));
    } else if (child.name === 'updater') {
      report(warning('layout/unsupported', 'Updaters are not supported; this argument is ignored.', child.source));
    } else if (!ruleName) {
      const remedy = placementAdvice(child, element) ?? didYouMean(child.name, Object.keys(rule.children ?? {}));
      const message = `<${child.name}> does not belong in <${element.name}>.`;
      report(warning('layout/misplaced-element', message, child.source, remedy));
    }
    const typedRule = ruleName === 'argument' ? own(VALUE_RULES, child.attributes['xsi:type']) : undefined;
    const childRule = typedRule ?? own(RULES, ruleName);
    if (childRule) checkElement(child, childRule, report);
  }
}

/** Finds in one file what Magento's developer mode refuses and its production mode passes over. */
export function checkSchema(root: XmlElement, role: 'handle' | 'pageLayout'): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const rule = own(RULES, role);
  if (rule) checkElement(root, rule, report);
  const declarations = instructionsIn(root).filter(({ name }) => name === 'block' || name === 'container');
  checkRepeats(declarations, report);
  return diagnostics.slice(0, MAX_FINDINGS);
}
