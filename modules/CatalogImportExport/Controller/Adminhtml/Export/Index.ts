import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { setImmediate } from 'node:timers/promises';
import { inject, type Request, Result } from 'vitrine';
import Exporter from '../../../Model/Exporter';

const LINES_IN_A_TURN = 250;

/** Lists the kinds of file, and with `entity` sends one. */
export default class Index implements AdminController {
  readonly aclResource = 'Magento_ImportExport::export';
  private readonly exporter = inject(Exporter);

  async execute(request: Request): Promise<Result> {
    const entity = request.param('entity');
    request.registry.set('export_entities', this.exporter.entities);
    if (!entity) return Result.page();
    if (!this.exporter.entities.includes(entity)) return Result.notFound();
    // Without the byte-order mark, Excel reads the file in a local code page.
    const lines = [Buffer.from('\uFEFF')];
    for await (const line of this.exporter.export(entity))
      if (lines.push(Buffer.from(line)) % LINES_IN_A_TURN === 0) await setImmediate();
    const headers = { 'Content-Disposition': `attachment; filename="${entity}.csv"` };
    return Result.raw(Buffer.concat(lines), { contentType: 'text/csv; charset=utf-8', headers });
  }
}
