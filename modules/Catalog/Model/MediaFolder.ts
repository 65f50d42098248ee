import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Area, inject } from 'vitrine';

/** The project's pub/media. */
export default class MediaFolder {
  readonly path = join(inject(Area).root, 'pub/media');

  has(file: string): boolean {
    return existsSync(join(this.path, file));
  }
}
