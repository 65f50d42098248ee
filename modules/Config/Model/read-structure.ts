import type { Field, Option } from 'Vitrine_ServiceContract/Model/admin';
import { childNamed, childrenNamed, type Diagnostic, requiredAttribute, type Source, type XmlElement } from 'vitrine';
import type { ScopeType } from './Scopes';

/** Labels and notes are phrases to translate. */
interface Part {
  readonly id: string;
  readonly label: string;
  readonly note?: string;
  /** Where it is shown. */
  readonly scopes: readonly ScopeType[];
}

export interface Setting extends Part, Pick<Field, 'type' | 'isRequired' | 'min' | 'max'> {
  readonly path: string;
  readonly isUrl: boolean;
  readonly isSecret: boolean;
  readonly options: readonly Option[];
  readonly source?: string;
  readonly backend?: string;
  readonly at: Source;
}

export interface Group extends Part {
  readonly settings: readonly Setting[];
}

export interface Section extends Part {
  readonly tab: string;
  readonly resource: string;
  /** One within another follows it. */
  readonly groups: readonly Group[];
}

export interface Tab {
  readonly label: string;
  readonly sections: readonly Section[];
}

type Report = (diagnostic: Diagnostic) => void;

const ENCRYPTED = 'Magento\\Config\\Model\\Config\\Backend\\Encrypted';
const SHOWN_IN = { default: 'showInDefault', websites: 'showInWebsite', stores: 'showInStore' } as const;
const TYPES = new Map<string, Field['type']>([
  ['text', 'text'],
  ['textarea', 'textarea'],
  ['select', 'select'],
  ['multiselect', 'checkboxes'],
  ['obscure', 'password'],
  ['password', 'password'],
]);

const textIn = (element: XmlElement, name: string): string | undefined =>
  childNamed(element, name)?.text.trim() || undefined;

const sorted = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  childrenNamed(parent, name).toSorted(
    (a, b) => Number(a.attributes.sortOrder ?? 0) - Number(b.attributes.sortOrder ?? 0),
  );

function leaveOut(report: Report, { source }: XmlElement, message: string, remedy: string): [] {
  report({ code: 'config/left-out', severity: 'warning', message, remedy, ...source });
  return [];
}

function readPart(element: XmlElement, outer: readonly ScopeType[]): Part {
  const id = requiredAttribute(element, 'id');
  const scopes = outer.filter((scope) => /^(1|true)$/.test(element.attributes[SHOWN_IN[scope]] ?? ''));
  return { id, label: textIn(element, 'label') ?? id, note: textIn(element, 'comment'), scopes };
}

/** What Magento's validation classes ask of a text. */
function readRules(rules: string): Pick<Setting, 'type' | 'min' | 'max'> {
  const has = (pattern: string): boolean => new RegExp(`(^|\\s)(${pattern})(\\s|$)`).test(rules);
  const [, min, max] = /(?:digits|number)-range-(-?[\d.]+)-(-?[\d.]+)/.exec(rules) ?? [];
  const isWhole = has('validate-digits|integer|digits-range-\\S+');
  const isPositive = has('validate-greater-than-zero');
  const isNotNegative = has('validate-digits|validate-zero-or-greater|validate-not-negative-number');
  if (!(isWhole || min || isPositive || isNotNegative || has('validate-number')))
    return { type: has('validate-email') ? 'email' : 'text' };
  const type = isWhole ? 'integer' : 'decimal';
  if (min) return { type, min: Number(min), max: Number(max) };
  if (isPositive) return { type, min: isWhole ? 1 : 0.0001 };
  return { type, min: isNotNegative ? 0 : undefined };
}

function readSetting(element: XmlElement, groupPath: string, group: Part, report: Report): Setting | [] {
  const { type: typeName = 'text' } = element.attributes;
  const type = TYPES.get(typeName);
  if (!type)
    return leaveOut(
      report,
      element,
      `A setting cannot be of type "${typeName}".`,
      `Use one of: ${[...TYPES.keys()].join(', ')}.`,
    );
  const part = readPart(element, group.scopes);
  const rules = textIn(element, 'validate') ?? '';
  const backend = textIn(element, 'backend_model')?.replace(/^\\/, '');
  const isSecret = type === 'password' || backend === ENCRYPTED;
  return {
    ...part,
    ...(type === 'text' && !isSecret ? readRules(rules) : { type: isSecret ? 'password' : type }),
    path: textIn(element, 'config_path') ?? `${groupPath}/${part.id}`,
    isRequired: !isSecret && rules.includes('required-entry'),
    isUrl: rules.includes('validate-url'),
    isSecret,
    options: childrenNamed(element, 'option').map(({ attributes: { id = '', label = id } }) => ({ value: id, label })),
    source: textIn(element, 'source_model'),
    backend: backend === ENCRYPTED ? undefined : backend,
    at: element.source,
  };
}

function readGroups(parent: XmlElement, parentPath: string, outer: Part, report: Report): Group[] {
  return sorted(parent, 'group').flatMap((element) => {
    const part = readPart(element, outer.scopes);
    const path = `${parentPath}/${part.id}`;
    const settings = sorted(element, 'field').flatMap((field) => readSetting(field, path, part, report));
    return [{ ...part, id: path.replaceAll('/', '_'), settings }, ...readGroups(element, path, part, report)];
  });
}

/** The merged system.xml. One module's mistake costs only its own section or field, since every page lists them. */
export function readStructure(xml: XmlElement | undefined, report: Report): Tab[] {
  const system = childNamed(xml, 'system');
  const tabs = sorted(system, 'tab').map((element) => readPart(element, []));
  const ids = tabs.map(({ id }) => id);
  const sections = sorted(system, 'section').flatMap((element): Section | [] => {
    const part = readPart(element, ['default', 'websites', 'stores']);
    const [tab = '', resource] = [textIn(element, 'tab'), textIn(element, 'resource')];
    if (!resource)
      return leaveOut(report, element, `The section "${part.id}" has no <resource>.`, 'Name one from acl.xml.');
    if (!ids.includes(tab))
      return leaveOut(
        report,
        element,
        `The section "${part.id}" has no known <tab>.`,
        `Use one of: ${ids.join(', ')}.`,
      );
    return { ...part, tab, resource, groups: readGroups(element, part.id, part, report) };
  });
  return tabs.map(({ id, label }) => ({ label, sections: sections.filter(({ tab }) => tab === id) }));
}
