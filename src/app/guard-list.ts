import { argument } from './di/inject';
import type { ControllerGuard } from './result';

/** The guards that modules list in an area's di.xml, outermost first. */
export class GuardList {
  readonly guards = Object.values(argument<Record<string, ControllerGuard>>('guards', {}));
}
