// The inspector's views of the server's report.
import { counted, milliseconds } from './markup.js';

export function elementView(markup, element) {
  const { name, type, className, renders, totalMs, ownMs, loadMs, hasOutput } = element;
  // Where there is no file, the folder says enough.
  const candidate = ({ state, ...place }) => {
    const folder = { ...place, file: place.file.replace(/(?<=\/templates\/).*/, '') };
    return markup.fill(
      'candidate',
      { state, place: state === 'absent' ? markup.place(folder, false) : markup.place(place) },
      { state },
    );
  };
  const step = (step) =>
    markup.fill(
      'step',
      {
        verb: step.step,
        detail: step.detail,
        overruled: step.isOverruled && 'overruled',
        place: markup.place({ ...step, column: undefined }),
      },
      { verb: step.step },
    );
  return markup.fill('element-view', {
    name,
    type: hasOutput ? type : `${type}, prints nothing`,
    className,
    template: element.templates[0]?.id,
    render: `${milliseconds(totalMs)}, ${milliseconds(ownMs)} without its children${renders > 1 ? `, for ${renders} renders` : ''}`,
    load: loadMs !== undefined && `${milliseconds(loadMs)}, beside the other blocks`,
    templates: element.templates.map(({ id, chain }) =>
      markup.fill('template-chain', { id, chain: chain.map(candidate) }),
    ),
    steps: element.steps.map(step),
    origin: !element.steps.length && "Its parent's code creates it, so layout XML cannot name it.",
  });
}

export function pageView(markup, { store, themes, controller, pageLayout, handles, cache }) {
  const { obstacles, tags, expiresAt } = cache;
  const row = (text, place) => markup.fill('row', { text, place: markup.place(place) });
  const handle = ({ name, files }) =>
    markup.fill('handle', {
      name,
      count: files.length ? counted(files.length, 'file') : 'no file yet',
      files: files.map((file) => row('', file)),
    });
  return markup.fill(
    'page-view',
    {
      store,
      controller,
      pageLayout,
      themes: themes.join(' → '),
      verdict: obstacles.length ? 'Not cacheable' : 'Cacheable in production',
      obstacles: obstacles.map((obstacle) => row(obstacle.reason, obstacle)),
      tags: tags.join(' '),
      expiresAt: expiresAt && new Date(expiresAt).toLocaleString(),
      handles: handles.map(handle),
    },
    { cacheable: !obstacles.length },
  );
}

export function queriesView(markup, { queries }) {
  const total = queries.reduce((sum, { ms }) => sum + ms, 0);
  return markup.fill('queries-view', {
    summary: `${counted(queries.length, 'query', 'queries')} in ${milliseconds(total)}`,
    queries: queries.map(({ sql, ms, block }) =>
      markup.fill('query', { sql, time: milliseconds(ms), by: block ?? 'request' }),
    ),
  });
}
