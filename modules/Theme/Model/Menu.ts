import type { Request } from 'vitrine';

export interface MenuItem {
  readonly name: string;
  readonly url: string;
  /** It is the page being shown. */
  readonly isCurrent?: boolean;
  /** The page being shown lies below it. */
  readonly hasCurrent?: boolean;
  readonly children: readonly MenuItem[];
}

/** The main menu. Modules add their items with an `afterGetItems` plugin. Pages differ only in which are current. */
export default class Menu {
  async getItems(_request: Request): Promise<readonly MenuItem[]> {
    return [];
  }
}
