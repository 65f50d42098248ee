import { FIELD_TYPES, type Option } from 'Vitrine_ServiceContract/Model/admin';
import { childrenNamed, didYouMean, fail, requiredAttribute, type XmlElement } from 'vitrine';
import { COLUMN_TYPES, type Column, type FieldDeclaration, type Form, type Grid } from './declarations';

const PAGE = 'title note resource provider';

/** Each element's attributes, beside the common ones, and its children. */
const SCHEMA: Readonly<Record<string, readonly [attributes: string, children?: string]>> = {
  config: ['translateAll', 'grid form'],
  grid: [`${PAGE} key sort direction rowAction`, 'column action link'],
  form: [`${PAGE} newTitle`, 'fieldset action link'],
  column: ['label type source sortable filterable searchable editable hidden currency template', 'option'],
  fieldset: ['label note aside if source template', 'field'],
  field: ['label type note source editor required scoped half fixed if min max maxLength default', 'option'],
  action: ['label confirm done resource if'],
  link: ['label action resource'],
  option: ['label tone'],
};

function expectOneOf<T extends string>(word: string, known: readonly T[], what: string, { source }: XmlElement): T {
  const remedy = (): string => didYouMean(word, known) ?? `It takes: ${known.join(', ') || 'none'}.`;
  return known.find((name) => name === word) ?? fail('ui/unknown-name', `${what} "${word}".`, source, remedy());
}

export function checkNames(element: XmlElement): void {
  const [attributes = '', children] = SCHEMA[element.name] ?? [];
  const known = [...attributes.split(' '), 'id', 'sortOrder', 'disabled', 'translate'];
  for (const name of Object.keys(element.attributes).filter((given) => !given.includes(':')))
    expectOneOf(name, known, `<${element.name}> has no attribute`, element);
  for (const child of element.children) {
    expectOneOf(child.name, children?.split(' ') ?? [], `<${element.name}> has no child`, child);
    checkNames(child);
  }
}

const flag = (value: string | undefined, fallback = false): boolean => (value ? /^(true|1)$/.test(value) : fallback);
const number = (value: string | undefined): number | undefined => (value ? Number(value) : undefined);

/** In order of `sortOrder`, which is ten times an element's place unless it is stated. */
export const partsOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  childrenNamed(parent, name)
    .map((element, index) => ({ element, order: number(element.attributes.sortOrder) ?? (index + 1) * 10 }))
    .sort((a, b) => a.order - b.order)
    .flatMap(({ element }) => (flag(element.attributes.disabled) ? [] : element));

const identified = (element: XmlElement) => ({ id: requiredAttribute(element, 'id'), at: element.source });
const labelled = (element: XmlElement) => ({ ...identified(element), label: requiredAttribute(element, 'label') });

const optionsOf = (element: XmlElement): Option[] =>
  partsOf(element, 'option').map(({ attributes: { id = '', label = id, tone } }) => ({ value: id, label, tone }));

function readColumn(element: XmlElement): Column {
  const { type = 'text', source, currency, template, ...flags } = element.attributes;
  return {
    ...labelled(element),
    type: expectOneOf(type, COLUMN_TYPES, 'A column has no type', element),
    options: optionsOf(element),
    source,
    currency,
    template,
    isSortable: flag(flags.sortable, type !== 'image'),
    isFilterable: flag(flags.filterable, type !== 'image'),
    isSearchable: flag(flags.searchable),
    isEditable: flag(flags.editable),
    isHidden: flag(flags.hidden),
  };
}

function readField(element: XmlElement): FieldDeclaration {
  const { type = 'text', note, source, editor, ...others } = element.attributes;
  return {
    ...labelled(element),
    type: expectOneOf(type, FIELD_TYPES, 'A field has no type', element),
    options: optionsOf(element),
    note,
    source,
    editor,
    default: others.default,
    condition: others.if,
    min: number(others.min),
    max: number(others.max),
    maxLength: number(others.maxLength),
    isRequired: flag(others.required),
    isScoped: flag(others.scoped) || others.scoped === 'only',
    isOnlyScoped: others.scoped === 'only',
    isHalf: flag(others.half),
    isFixed: flag(others.fixed),
  };
}

function readComponent(element: XmlElement) {
  if (!/^\w+\/\w+$/.test(requiredAttribute(element, 'id')))
    fail('ui/bad-id', `The id of a <${element.name}> is its route, as "catalog/product".`, element.source);
  return {
    ...identified(element),
    title: requiredAttribute(element, 'title'),
    resource: requiredAttribute(element, 'resource'),
    provider: requiredAttribute(element, 'provider'),
    note: element.attributes.note,
    actions: partsOf(element, 'action').map((action) => {
      const { confirm, done, resource, if: condition } = action.attributes;
      return { ...labelled(action), confirm, done, resource, condition };
    }),
    links: partsOf(element, 'link').map((link) => ({
      ...labelled(link),
      action: requiredAttribute(link, 'action'),
      resource: link.attributes.resource,
    })),
  };
}

export function readGrid(element: XmlElement): Grid {
  const { key = 'id', sort, direction, rowAction } = element.attributes;
  const columns = partsOf(element, 'column').map(readColumn);
  return { ...readComponent(element), key, sort, isDescending: direction === 'desc', rowAction, columns };
}

export function readForm(element: XmlElement): Form {
  const fieldsets = partsOf(element, 'fieldset').map((fieldset) => {
    const { label, note, aside, if: condition, source, template } = fieldset.attributes;
    const fields = partsOf(fieldset, 'field').map(readField);
    return { ...identified(fieldset), label, note, isAside: flag(aside), condition, source, template, fields };
  });
  return { ...readComponent(element), newTitle: element.attributes.newTitle, fieldsets };
}
