import { type Diagnostic, warning } from '../diagnostics/diagnostic';
import type { ElementData, Schedule } from './schedule';

const LISTED_NAMES = 5;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, LISTED_NAMES).map((name) => `"${name}"`);
  return shown.join(', ') + (names.length > LISTED_NAMES ? ` and ${names.length - LISTED_NAMES} more` : '');
}

const DATA_PARTS: Readonly<Record<string, (data: ElementData) => string[]>> = {
  attributes: (data) => [...data.attributes.keys()],
  arguments: (data) => [...data.arguments.keys()],
  actions: (data) => data.actions.map(({ action }) => action.method),
};

/** Explains what each redeclaration has cost. Whatever the XML states again later is no loss. */
export function checkRedeclarations({ redeclarations, declarations, data }: Schedule): Diagnostic[] {
  return redeclarations.flatMap(({ earlier: { name, source: first }, source, wipedData, droppedNames }) => {
    if (!declarations.has(name)) return [];
    const current = data.get(name);
    const lostData = Object.entries(DATA_PARTS).map(([part, keysOf]) => {
      const kept = new Set(current && keysOf(current));
      return { part, names: wipedData ? keysOf(wipedData).filter((key) => !kept.has(key)) : [] };
    });
    const losses = [
      { part: 'descendants', names: droppedNames.filter((child) => !declarations.has(child)) },
      ...lostData,
    ]
      .filter(({ names }) => names.length)
      .map(({ part, names }) => `its ${part} ${listed(names)}`);
    if (!losses.length) return [];
    const message = `Declaring "${name}" again (earlier at ${first.file}:${first.line}) drops ${losses.join('; ')}.`;
    return warning('layout/redeclared', message, source, 'To keep them, use a reference or <move>.');
  });
}
