import { type Check, Rule } from '../rule';

export const refusedPage: Check = {
  rules: [
    new Rule('layout/parent-cycle', 'error', 'An element is declared inside itself.'),
    new Rule('layout/move-into-itself', 'error', 'An element moves into itself or a descendant.'),
    new Rule('layout/bad-container-tag', 'error', 'A container has an `htmlTag` that is not allowed.'),
    new Rule('layout/no-container-tag', 'error', 'A container has an `htmlId` or `htmlClass` but no `htmlTag`.'),
    new Rule(
      'xml/missing-attribute',
      'error',
      'A move, item or parameter lacks an attribute that it cannot do without.',
    ),
    new Rule('layout/too-deep', 'error', 'Elements or updates nest deeper than 100 levels.'),
    new Rule('layout/too-large', 'error', 'A page has more than 20,000 instructions.'),
  ],
  run: ({ layouts }) => layouts.refusals,
};
