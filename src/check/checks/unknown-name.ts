import { engineCheck, Rule } from '../rule';

/** A name that only some pages have is no mistake, so these go by all the layout files of the theme. */
export const unknownName = engineCheck(
  new Rule(
    'layout/unknown-reference',
    'warning',
    'No layout declares the name in a reference, or the element of a move.',
  ),
  new Rule('layout/unknown-destination', 'warning', 'No layout declares the destination of a move.'),
  new Rule('layout/unknown-sibling', 'warning', 'No layout declares the name in `before` or `after`.'),
  new Rule('layout/unknown-handle', 'warning', 'No file serves the handle of an `<update>`.'),
  new Rule('layout/unknown-page-layout', 'warning', 'No `page_layout` folder holds the layout that a page asks for.'),
);
