import { parentPort } from 'node:worker_threads';
import less from 'less';
import { ReferencedExtends } from './less-extends';
import { resolveLessImport } from './less-paths';

export interface LessJob {
  readonly entry: string;
  readonly texts: ReadonlyMap<string, string>;
  readonly compress: boolean;
  readonly sourceMap: boolean;
}

export type LessReply =
  | { readonly css: string; readonly map?: string }
  | { readonly problem: string; readonly path?: string; readonly line?: number; readonly column?: number };

/** Answers every request from the job's texts, so that LESS reaches neither the disk nor the network. */
class GraphFiles extends less.FileManager {
  constructor(private readonly texts: LessJob['texts']) {
    super();
  }

  override supports(): boolean {
    return true;
  }

  override supportsSync(): boolean {
    return true;
  }

  override loadFileSync(request: string, folder: string): Less.FileLoadResult | Less.FileLoadError {
    const filename = resolveLessImport(request, folder);
    const contents = this.texts.get(filename);
    if (contents !== undefined) return { filename, contents };
    return { error: { type: 'File', message: `No theme, module or library has "${filename}".` } };
  }

  override async loadFile(request: string, folder: string): Promise<Less.FileLoadResult> {
    const result = this.loadFileSync(request, folder);
    if ('error' in result) throw result.error;
    return result;
  }
}

const pluginFor = (texts: LessJob['texts']): Less.Plugin => ({
  install(_, plugins) {
    plugins.addFileManager(new GraphFiles(texts));
    (plugins as typeof plugins & { addVisitor(visitor: object): void }).addVisitor(new ReferencedExtends());
  },
});

const MAP_OPTIONS = { outputSourceFiles: true, disableSourcemapAnnotation: true, sourceMapBasepath: '' };

async function compile({ entry, texts, compress, sourceMap }: LessJob): Promise<LessReply> {
  try {
    const { css, map } = await less.render(texts.get(entry) ?? '', {
      filename: entry,
      // Magento's compiler divides outside parentheses, as LESS did before version 4.
      math: 'always',
      compress,
      plugins: [pluginFor(texts)],
      ...(sourceMap && { sourceMap: MAP_OPTIONS }),
    });
    return { css, map };
  } catch (cause) {
    const { message, filename, line, column } = cause as Less.RenderError;
    return { problem: message, path: filename, line: line ?? undefined, column: column + 1 || undefined };
  }
}

parentPort?.on('message', async (job: LessJob) => parentPort?.postMessage(await compile(job)));
