import type { AsyncCompiler, Exception, Importer, SourceSpan, Syntax } from 'sass-embedded';
import { fail, type Report, type Source, warning } from '../../diagnostics/diagnostic';
import { parseSassId, resolveSassImport, sassId } from './sass-imports';
import { sourceUrl, withSourceMap } from './source-map';
import type { Step } from './step';
import { graphInputs, graphWeight, type StyleGraph } from './style-graph';

const NOT_FOUND_REMEDY =
  "Paths are relative to this file's published path, or to the theme's web folder; Vendor_Module::path reaches a module.";

// Sass drops the query when it resolves a relative request, so only canonical URLs have one.
function urlOf(id: string): URL {
  const { path, depth } = parseSassId(id);
  return new URL(`static:/${path.split('/').map(encodeURIComponent).join('/')}?${depth}`);
}

const idOf = (url: URL): string => sassId(decodeURIComponent(url.pathname.slice(1)), Number(url.search.slice(1)));

function syntaxOf(id: string): Syntax {
  const path = parseSassId(id).path.toLowerCase();
  if (path.startsWith('*/')) return 'scss';
  return path.endsWith('.sass') ? 'indented' : path.endsWith('.css') ? 'css' : 'scss';
}

function importerOf(graph: StyleGraph): Importer<'async'> {
  return {
    canonicalize(request, { containingUrl }) {
      if (request.startsWith('static:')) return request.includes('?') ? new URL(request) : null;
      if (!containingUrl) return null;
      const id = resolveSassImport(decodeURIComponent(request), idOf(containingUrl), (known) => graph.has(known));
      return id && graph.has(id) ? urlOf(id) : null;
    },
    load(url) {
      const id = idOf(url);
      const text = graph.get(id)?.text;
      return text === undefined ? null : { contents: text, syntax: syntaxOf(id), sourceMapUrl: new URL(sourceUrl(id)) };
    },
  };
}

function placeOf(graph: StyleGraph, span: SourceSpan | undefined, stack = ''): Partial<Source> | undefined {
  if (span?.url)
    return { file: graph.get(idOf(span.url))?.file, line: span.start.line + 1, column: span.start.column + 1 };
  const [, url, line, column] = /^(static:\S+) (\d+):(\d+)/.exec(stack) ?? [];
  return url ? { file: graph.get(idOf(new URL(url)))?.file, line: Number(line), column: Number(column) } : undefined;
}

const isSassException = (cause: unknown): cause is Exception => cause instanceof Error && 'sassMessage' in cause;

let kept: { users: number; compiler?: Promise<AsyncCompiler> } | undefined;

/** Has one Sass process serve every compile, until the function that this returns is called. */
export function keepSassRunning(): () => Promise<void> {
  kept ??= { users: 0 };
  const own = kept;
  own.users++;
  return async () => {
    if (--own.users) return;
    kept = undefined;
    await own.compiler?.then((compiler) => compiler.dispose()).catch(() => {});
  };
}

async function sassCompiler(): Promise<Pick<AsyncCompiler, 'compileStringAsync'>> {
  const sass = await import('sass-embedded');
  if (!kept) return sass;
  kept.compiler ??= sass.initAsyncCompiler();
  return kept.compiler;
}

/** Sass runs in its own native process, beside the main thread. */
export function sassStep(path: string, entry: string, graph: StyleGraph, sourceMap: boolean, report: Report): Step {
  const run = async () => {
    const compiler = await sassCompiler();
    const importer = importerOf(graph);
    try {
      const result = await compiler.compileStringAsync(graph.get(entry)?.text ?? '', {
        url: urlOf(entry),
        syntax: syntaxOf(entry),
        importer,
        importers: [importer],
        sourceMap,
        sourceMapIncludeSources: true,
        logger: {
          warn: (message, { span, stack }) => report(warning('static/sass', message, placeOf(graph, span, stack))),
        },
      });
      const named = (source: string): string =>
        source.startsWith('static:') ? sourceUrl(idOf(new URL(source))) : source;
      const map =
        result.sourceMap && JSON.stringify({ ...result.sourceMap, sources: result.sourceMap.sources.map(named) });
      return withSourceMap(path, `${result.css}\n`, map);
    } catch (cause) {
      if (!isSassException(cause)) {
        // The process has ended, so the next compile starts another.
        if (kept) kept.compiler = undefined;
        throw cause;
      }
      const remedy = cause.sassMessage.startsWith("Can't find stylesheet") ? NOT_FOUND_REMEDY : undefined;
      return fail('static/sass', cause.sassMessage, placeOf(graph, cause.span), remedy);
    }
  };
  return {
    name: 'sass',
    tool: 'sass-embedded',
    inputs: [path, sourceMap, graphInputs(graph)],
    weight: graphWeight(graph),
    run,
  };
}
