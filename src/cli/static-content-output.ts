import type { DeploySummary } from '../static-deploy/summary';

const BAR_WIDTH = 30;
const REDRAW_EVERY_MS = 80;
const ERASE_LINE = '\r\x1b[K';

/** Drawn on a terminal only, so that logs stay clean. */
export class ProgressBar {
  private drawnAt = 0;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>) {}

  readonly show = (phase: string, done: number, total: number): void => {
    // The last files are the slow ones, so each of them is shown.
    if (!this.stream.isTTY || (total - done > 20 && performance.now() - this.drawnAt < REDRAW_EVERY_MS)) return;
    this.drawnAt = performance.now();
    const bar = '#'.repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    this.stream.write(`${ERASE_LINE}${phase} [${bar}] ${done}/${total}`);
  };

  clear(): void {
    if (this.drawnAt) this.stream.write(ERASE_LINE);
  }
}

const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;

function outcomeOf({ version, previousVersion, dryRun }: DeploySummary): string {
  if (dryRun) return `Dry run: the version would ${version === previousVersion ? 'stay' : 'be'} ${version}`;
  if (version === previousVersion) return `Version ${version} stays live`;
  return `Version ${version} is live${previousVersion ? `, replacing ${previousVersion}` : ''}`;
}

export function describeDeploy(summary: DeploySummary, seconds: number): string {
  const { packages, changes, compiled, cacheHits } = summary;
  const width = Math.max(...packages.map(({ id }) => id.length));
  const rows = packages.map(({ id, files, bytes, built }) => {
    const row = `${id.padEnd(width)}  ${String(files).padStart(5)} files  ${sizeOf(bytes).padStart(8)}`;
    return built ? row : `${row}  kept as it was`;
  });
  const steps = Object.entries(compiled).map(([name, count]) => `${count} ${name}`);
  return [
    ...rows,
    '',
    `Files: ${changes.added} added, ${changes.changed} changed, ${changes.removed} removed`,
    `Steps: ${steps.sort().join(', ') || 'none'} run; ${cacheHits} from the cache`,
    `${outcomeOf(summary)} (${seconds} s).`,
  ].join('\n');
}
