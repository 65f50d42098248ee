import { basename } from 'node:path';
import type { Source } from '../diagnostics/diagnostic';
import { suggestName } from '../layout-engine/check-names';
import type { Departure } from '../layout-engine/plan';
import { type ExplainedPage, placeOf } from './explained-page';

const LISTED_PLACES = 5;

export const at = (source: Source | undefined): string => (source ? ` (${placeOf(source)})` : '');

function whyUndeclared(name: string, page: ExplainedPage): string[] {
  const { engine, reading } = page;
  const wipe = reading.schedule.redeclarations.findLast(({ droppedNames }) => droppedNames.includes(name));
  if (wipe)
    return [`"${name}" was dropped when its ancestor "${wipe.earlier.name}" was declared again${at(wipe.source)}.`];
  const names = engine.declaredNames();
  const declarations = names.byName.get(name) ?? [];
  if (!declarations.length) {
    const skipped = engine.files
      .unreadable()
      .map(({ file, line }) => `${file}:${line} cannot be read, and is skipped.`);
    return [`No layout declares "${name}". ${suggestName(name, names) ?? ''}`.trim(), ...skipped];
  }
  const read = new Set([...reading.pageLayoutRoots, ...reading.handleRoots].map(({ source }) => source.file));
  const unread = declarations.find(({ source }) => read.has(source.file));
  if (unread) {
    const cause =
      unread.tag === 'uiComponent' ? 'is a UI component, which is left out' : 'is declared where nothing reads it';
    return [`"${name}" ${cause}${at(unread.source)}.`];
  }
  const places = declarations.map(({ source }) => {
    const kind = /[\\/]page_layout[\\/]/.test(source.file) ? 'page layout' : 'handle';
    return `the ${kind} ${basename(source.file, '.xml')}${at(source)}`;
  });
  const more = places.length > LISTED_PLACES ? ` and ${places.length - LISTED_PLACES} more` : '';
  return [
    `Nothing on this page declares "${name}". It belongs to ${places.slice(0, LISTED_PLACES).join(', ')}${more}.`,
  ];
}

function whyDeparted(name: string, { cause, parent = '' }: Departure, page: ExplainedPage): string[] {
  const { ifconfig, aclResource, source } = page.reading.schedule.declarations.get(name) ?? {};
  switch (cause) {
    case 'removed':
      return [`"${name}" is removed${at(page.lastStep(name, 'remove'))}. A later remove="false" would bring it back.`];
    case 'ifconfig':
      return [`"${name}" needs the setting ${ifconfig}${at(source)}, which is off or not set.`];
    case 'acl':
      return [`"${name}" needs the permission ${aclResource}${at(source)}, which no shopper has.`];
    default:
      return [`"${name}" is in "${parent}", which is not on the page.`, ...whyAbsent(parent, page)];
  }
}

/** Why a page has no element of that name, from the element itself up to the first cause. */
export function whyAbsent(name: string, page: ExplainedPage): string[] {
  const departure = page.plan.departures.get(name);
  return departure ? whyDeparted(name, departure, page) : whyUndeclared(name, page);
}
