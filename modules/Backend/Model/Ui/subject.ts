import type { Request } from 'vitrine';
import type { Component } from './declarations';

export const SUBJECT = 'admin_ui_subject';

/** What the router found for a shared controller. */
export interface Subject<T extends Component> {
  readonly component: T;
  readonly action: string;
  /** The page's own layout handle, as `catalog_product_edit`. */
  readonly handle: string;
}

export const subjectOf = <T extends Component>(request: Request): Subject<T> =>
  request.registry.get(SUBJECT) as Subject<T>;

/** At its own address a shared controller has no subject, and so admits nobody. */
export const resourceOfSubject = (request: Request): string | undefined =>
  request.registry.has(SUBJECT) ? subjectOf(request).component.resource : undefined;

/** Whether the user has the further permission that an action or link may ask for. */
export const isOffered = (request: Request, { resource }: { readonly resource?: string }): boolean =>
  !resource || Boolean(request.isAllowed?.(resource));
