import type { Request } from '../app/request';

/**
 * Data and logic for a template, attached to any block with an `xsi:type="object"` argument.
 * Each page gets its own instance.
 */
export abstract class ViewModel {
  constructor(protected readonly request: Request) {}

  /** Fetches what the template needs. All of a page's loads run together, before anything renders. */
  load?(): void | Promise<void>;
}
