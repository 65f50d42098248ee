import type { Redeclaration, Schedule } from '../../layout-engine/schedule';
import { type Check, engineCheck, Rule } from '../rule';

const REDECLARED = new Rule(
  'layout/redeclared',
  'warning',
  'A second declaration of a name replaces the first, and drops its data or children.',
);
const withLosses = engineCheck(
  REDECLARED,
  new Rule(
    'layout/duplicate-name',
    'warning',
    'One file declares a name twice, or one list has two arguments of a name.',
  ),
);

/** What tells the new element from the one that it replaces. Saying the same again harms nothing. */
function differences({ earlier, wipedData }: Redeclaration, { declarations, data }: Schedule): string[] {
  const { name, parent } = earlier;
  const changed = ['class', 'template'].filter(
    (key) => wipedData?.attributes.get(key)?.value !== data.get(name)?.attributes.get(key)?.value,
  );
  return declarations.get(name)?.parent === parent ? changed : ['parent', ...changed];
}

export const redeclaredName: Check = {
  rules: withLosses.rules,
  *run(scope) {
    const explained = [...withLosses.run(scope)];
    yield* explained;
    for (const { reading } of scope.layouts.pages) {
      for (const redeclaration of reading.schedule.redeclarations) {
        const { earlier, source } = redeclaration;
        const isInForce = reading.schedule.declarations.get(earlier.name)?.source === source;
        const changed = isInForce ? differences(redeclaration, reading.schedule) : [];
        if (!changed.length || explained.some(({ file, line }) => file === source.file && line === source.line))
          continue;
        const first = `${earlier.source.file}:${earlier.source.line}`;
        const message = `"${earlier.name}" is declared already (${first}). This replaces it, with another ${changed.join(' and ')}.`;
        yield REDECLARED.at(
          source,
          message,
          'To add an element, choose another name. To change that one, use a reference or <move>.',
        );
      }
    }
  },
};
