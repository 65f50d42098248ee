import { statSync } from 'node:fs';
import { sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';

/** One save is several events, and a command writes several files. */
const QUIET_MS = 10;
/** Chokidar drops a file's changes for 50 ms after it has told of one, as when an editor saves and then formats. */
const LOOK_AGAIN_MS = 60;
const FOREIGN_FOLDER = /[\\/](node_modules|\.git)$/;
const EDITOR_LITTER = /[\\/](\.[^\\/]*|#[^\\/]*#|\d+)$|(~|\.sw[a-p]|\.tmp(\.[\w.-]+)?|\.crswap|___jb_\w+___)$/;

export interface FileChange {
  readonly file: string;
  /** It was there before and still is. */
  readonly isEdit: boolean;
}

function stampOf(file: string): string | undefined {
  try {
    const { ino, size, ctimeMs } = statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** Tells of changed files in batches. */
export class FileWatcher {
  private readonly watcher: FSWatcher;
  private readonly watched: string[] = [];
  /** Whether each file existed before the batch. */
  private readonly pending = new Map<string, boolean>();
  private timer?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly onChange: (changes: readonly FileChange[]) => void,
    onError: (cause: Error) => void,
  ) {
    const ignored = (path: string): boolean => FOREIGN_FOLDER.test(path);
    this.watcher = watch([], { ignoreInitial: true, ignored, disableGlobbing: true, atomic: false })
      .on('add', (file) => this.note(file, false))
      .on('change', (file) => this.note(file, true))
      .on('unlink', (file) => this.note(file, true))
      .on('error', onError);
  }

  /** Resolves once the paths of the first call are being watched. */
  start(paths: readonly string[]): Promise<void> {
    this.add(paths);
    return new Promise((ready) => this.watcher.once('ready', () => ready()));
  }

  add(paths: readonly string[]): void {
    const isNew = (path: string): boolean =>
      !this.watched.includes(path) && ![...this.watched, ...paths].some((other) => path.startsWith(other + sep));
    const added = [...new Set(paths)].filter(isNew);
    this.watched.push(...added);
    if (added.length && !this.isClosed) this.watcher.add(added);
  }

  close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    return this.watcher.close();
  }

  private note(file: string, didExist: boolean): void {
    if (this.isClosed || EDITOR_LITTER.test(file)) return;
    if (!this.pending.has(file)) this.pending.set(file, didExist);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), QUIET_MS);
  }

  private flush(): void {
    const batch = [...this.pending].map(([file, didExist]) => ({ file, didExist, stamp: stampOf(file) }));
    this.pending.clear();
    setTimeout(() => {
      for (const { file, stamp } of batch) if (stampOf(file) !== stamp) this.note(file, stamp !== undefined);
    }, LOOK_AGAIN_MS).unref();
    const changes = batch
      .filter(({ didExist, stamp }) => didExist || stamp)
      .map(({ file, didExist, stamp }) => ({ file, isEdit: didExist && stamp !== undefined }));
    if (changes.length) this.onChange(changes);
  }
}
