import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, Result } from 'vitrine';
import InlineEditor, { REFUSED_ROWS } from '../../../Model/Grid/InlineEditor';
import Queries from '../../../Model/Grid/Queries';
import { denied } from '../../../Model/refusal-pages';
import type { Grid } from '../../../Model/Ui/declarations';
import { resourceOfSubject, subjectOf } from '../../../Model/Ui/subject';

/** Shows every declared grid, and saves what was edited in it. */
export default class Index implements AdminController {
  readonly methods = ['GET', 'POST'];
  readonly aclResource = resourceOfSubject;
  private readonly queries = inject(Queries);
  private readonly editor = inject(InlineEditor);

  async execute(request: Request): Promise<Result> {
    const { component: grid, handle } = subjectOf<Grid>(request);
    const page = { handles: ['adminhtml_grid', handle], title: request.translate(grid.title) };
    if (request.method !== 'POST') return Result.page(page);
    if (!this.editor.isAllowed(request, grid)) return denied(request);

    const query = await this.queries.of(request, grid);
    const { saved, refused } = await this.editor.save(request, query.grid);
    if (saved || !refused.size) request.messages.add('success', request.translate('Records changed: %1.', saved));
    if (!refused.size) return Result.redirect(request.url(grid.id, { _query: query.with() }));
    request.messages.add('error', request.translate('Records that could not be saved: %1.', refused.size));
    request.registry.set(REFUSED_ROWS, refused);
    return Result.page({ ...page, status: 422 });
  }
}
