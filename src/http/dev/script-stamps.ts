import { basename } from 'node:path';

const SCRIPT = /\.[jt]s$/;

/**
 * When scripts last changed, so that a reloading page can take the others from its cache without asking. A script goes
 * by its file's name alone, which all its sources in the fallback share.
 */
export class ScriptStamps {
  private all = Date.now();
  private readonly byName = new Map<string, number>();

  /** `mayReorder` is for changes that can give any address another source, such as a theme's new parent. */
  note(file: string, mayReorder: boolean): void {
    if (SCRIPT.test(file)) this.byName.set(basename(file).replace(SCRIPT, ''), Date.now());
    else if (mayReorder) this.all = Date.now();
  }

  toJSON(): object {
    return { all: this.all, byName: [...this.byName].filter(([, stamp]) => stamp > this.all) };
  }
}
