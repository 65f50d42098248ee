import type { StoryStep } from './element-story';
import { placeOf } from './explained-page';
import type { ElementExplanation, Explanation } from './explanation';

const STATES = {
  present: 'is on the page',
  unprinted: 'is in the layout but not printed',
  absent: 'is not on the page',
  unknown: 'is not on the page',
};

const field = (label: string, value: string | null | undefined): string[] =>
  value ? [`  ${label.padEnd(13)}${value}`] : [];

function stepLines(step: StoryStep): string[] {
  return [...field(step.step, `${placeOf(step)}${step.isOverruled ? '  (overruled)' : ''}`), ...field('', step.detail)];
}

function elementSections(element: ElementExplanation): string[][] {
  const { name, type, state, path, className, template, templateFile, steps, reasons, hint } = element;
  return [
    [
      `${type ? `The ${type} ` : ''}"${name}" ${STATES[state]}.`,
      ...[...reasons, hint ?? []].flat().map((reason) => `  ${reason}`),
    ],
    [
      ...field('Path', path.join(' > ')),
      ...field('Class', className),
      ...field('Template', template),
      ...field('', templateFile),
    ],
    steps.length ? ['Steps, in reading order:', ...steps.flatMap(stepLines)] : [],
  ];
}

/** The output of `layout:explain`. */
export function printExplanation({ theme, handles, pageLayout, uncacheableBy, element }: Explanation): string {
  const causes = uncacheableBy.flatMap((block) =>
    field('', `"${block.name}" has cacheable="false" (${placeOf(block)})`),
  );
  const page = [
    'The page:',
    ...field('Theme', theme),
    ...field('Handles', handles.join(' ')),
    ...field('Page layout', pageLayout ?? 'none'),
    ...field('Cacheable', causes.length ? 'no' : 'yes'),
    ...causes,
  ];
  return [...(element ? elementSections(element) : []), page].flatMap((lines) => lines.join('\n') || []).join('\n\n');
}
