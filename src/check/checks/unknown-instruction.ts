import { engineCheck, Rule } from '../rule';

/** What Magento's developer mode refuses and its production mode passes over. */
export const unknownInstruction = engineCheck(
  new Rule('layout/misplaced-element', 'warning', 'An instruction is unknown, or stands where it is not read.'),
  new Rule(
    'layout/unknown-attribute',
    'warning',
    'An instruction does not take the attribute, as with `after` on a reference.',
  ),
  new Rule('layout/missing-attribute', 'warning', 'An instruction lacks an attribute that it needs.'),
  new Rule('layout/bad-value', 'warning', 'An attribute has a value of the wrong form.'),
  new Rule('layout/empty-element', 'warning', 'An `<arguments>` holds no argument.'),
  new Rule('layout/stray-text', 'warning', 'Text stands where only instructions are read.'),
  new Rule('layout/ignored', 'warning', 'A second `<arguments>`, or a `before` beside an `after`, has no effect.'),
);
