import { type Request, Result } from 'vitrine';
import type { Problem } from '../Ui/problems';
import type { Control } from './control';

export interface PageLink {
  readonly label: string;
  readonly url: string;
  readonly isCurrent?: boolean;
}

/** What the templates below `Magento_Backend::form/` show. All text is translated. */
export interface FormView {
  readonly title: string;
  readonly note?: string;
  readonly seen: string;
  readonly problems: readonly Problem[];
  readonly fieldsets: readonly {
    readonly id: string;
    readonly label?: string;
    readonly note?: string;
    readonly isAside?: boolean;
    readonly template?: string;
    readonly fields: readonly Control[];
  }[];
  readonly scopes?: readonly PageLink[];
  readonly links?: readonly PageLink[];
  readonly actions?: readonly { readonly id: string; readonly label: string }[];
  readonly actionUrl?: string;
  /** The stored values, for templates of a module's own. */
  readonly record?: object;
}

/** A page with a form that posts to the page's own address. */
export function formPage(request: Request, view: FormView, handles: readonly string[] = []): Result {
  const controls = view.fieldsets.flatMap(({ fields }) => fields);
  request.registry.set('admin_form', {
    ...view,
    url: request.url('', { _direct: request.path, _query: request.query }),
    isEditable: controls.some(({ type }) => type !== 'static'),
    problems: view.problems.map(({ text, field }) => ({ text, field: controls.find(({ id }) => id === field) })),
  });
  const status = view.problems.length ? 422 : 200;
  return Result.page({ handles: ['adminhtml_form', ...handles], title: view.title, status });
}
