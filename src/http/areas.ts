import type { IncomingMessage } from 'node:http';
import type { Application } from '../app/application';
import { AreaList } from '../app/area-list';
import type { StaticRelease } from '../view/page';
import { ServedArea } from './served-area';

/** Tells which area an address belongs to. An area's wiring and code load with its first request. */
export class Areas {
  private readonly list: AreaList;
  private readonly opened = new Map<string, ServedArea>();

  constructor(
    private readonly app: Application,
    private readonly staticRelease: StaticRelease,
  ) {
    this.list = app.objects('frontend').get(AreaList);
    // So that a server with a bad front name does not start.
    this.list.codeAt('');
  }

  /** Nothing, for the storefront. */
  find({ url = '' }: IncomingMessage): ServedArea | undefined {
    const code = this.list.codeAt(/^(?:https?:\/\/[^/]*)?\/([^/?]*)/.exec(url)?.[1] ?? '');
    if (!code) return undefined;
    const area = this.opened.get(code) ?? new ServedArea(this.app, this.list, code, this.staticRelease);
    this.opened.set(code, area);
    return area;
  }
}
