import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { fail } from '../../diagnostics/diagnostic';
import { packagePath } from '../../project/package-path';
import type { LessJob, LessReply } from './less-worker';
import { sourceUrl, withSourceMap } from './source-map';
import type { Step } from './step';
import { graphInputs, graphWeight, type StyleGraph } from './style-graph';

const IDLE_MS = 200;

/** Workers between jobs, each with the timer that ends it. A warm one compiles about twice as fast. */
const idle = new Map<Worker, NodeJS.Timeout>();

function takeWorker(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    worker.ref();
    return worker;
  }
  return new Worker(packagePath('dist/static-deploy/transform/less-worker.js'));
}

async function compileInWorker(job: LessJob): Promise<LessReply> {
  const worker = takeWorker();
  worker.postMessage(job);
  const [reply] = await once(worker, 'message');
  const retire = (): void => {
    idle.delete(worker);
    void worker.terminate();
  };
  worker.unref();
  idle.set(worker, setTimeout(retire, IDLE_MS).unref());
  return reply;
}

function withSourceUrls(map: string): string {
  const parsed: { sources: string[] } = JSON.parse(map);
  return JSON.stringify({ ...parsed, sources: parsed.sources.map(sourceUrl) });
}

export function lessStep(
  path: string,
  entry: string,
  graph: StyleGraph,
  options: Pick<LessJob, 'compress' | 'sourceMap'>,
): Step {
  const run = async () => {
    const texts = new Map([...graph].map(([id, { text }]) => [id, text]));
    const reply = await compileInWorker({ entry, texts, ...options });
    if ('css' in reply) return withSourceMap(path, reply.css, reply.map && withSourceUrls(reply.map));
    const { problem, line, column } = reply;
    return fail('static/less', problem, {
      file: (graph.get(reply.path ?? entry) ?? graph.get(entry))?.file,
      line,
      column,
    });
  };
  return { name: 'less', tool: 'less', inputs: [path, options, graphInputs(graph)], weight: graphWeight(graph), run };
}
