import { argument } from './di/inject';
import type { Router } from './result';

/** The routers that modules list in di.xml, in `sortOrder`. */
export class RouterList {
  readonly routers = Object.values(argument<Record<string, Router>>('routerList', {}));
}
