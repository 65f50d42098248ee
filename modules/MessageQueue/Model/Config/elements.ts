import { fail, type XmlElement } from 'vitrine';

export const isDisabled = ({ attributes }: XmlElement): boolean => /^(true|1)$/.test(attributes.disabled ?? '');

export const enabledChildren = (parent: XmlElement | undefined, tag: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === tag && !isDisabled(child)) ?? [];

export const required = ({ name, attributes, source }: XmlElement, attribute: string): string =>
  attributes[attribute]?.trim() ||
  fail('xml/missing-attribute', `<${name}> needs the attribute "${attribute}".`, source);

export function wholeNumber({ attributes, source }: XmlElement, attribute: string, min: number): number | undefined {
  const text = attributes[attribute]?.trim();
  if (text === undefined) return undefined;
  if (/^\d{1,6}$/.test(text) && Number(text) >= min) return Number(text);
  return fail('queue/bad-number', `"${attribute}" takes a whole number from ${min} to 999999, not "${text}".`, source);
}
