import { DiagnosticError } from '../../diagnostics/diagnostic';
import type { XmlElement } from '../../formats/xml';
import { evaluateArgument } from '../../layout-engine/evaluate-arguments';
import { type Check, Rule } from '../rule';

// An item may take its type or text from an earlier file, so it is judged alone only if it states both.
const isComplete = ({ name, attributes, text, children }: XmlElement): boolean =>
  name === 'argument'
    ? !children.some((child) => child.name === 'updater')
    : name === 'item' && Boolean(attributes['xsi:type'] && text);

/** A page stops at its first bad argument. This finds them all. */
export const badArgument: Check = {
  rules: [
    new Rule(
      'layout/bad-argument',
      'error',
      'An argument has no `xsi:type`, an unknown one, or a value that does not fit it. The page is refused.',
    ),
  ],
  *run({ layoutElements }) {
    const lists = layoutElements.filter(({ name }) => ['arguments', 'action', 'argument', 'item'].includes(name));
    for (const { attributes, text, source } of lists.flatMap(({ children }) => children.filter(isComplete))) {
      try {
        evaluateArgument({ attributes, text, source, items: new Map(), params: new Map(), history: [] });
      } catch (cause) {
        if (!(cause instanceof DiagnosticError)) throw cause;
        yield* cause.diagnostics;
      }
    }
  },
};
