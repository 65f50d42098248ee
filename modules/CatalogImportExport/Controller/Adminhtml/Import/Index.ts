import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, Result } from 'vitrine';
import UploadImporter from '../../../Model/Adminhtml/UploadImporter';

export default class Index implements AdminController {
  readonly methods = ['GET', 'POST'];
  readonly aclResource = 'Magento_ImportExport::import';
  private readonly importer = inject(UploadImporter);

  async execute(request: Request): Promise<Result> {
    if (request.method !== 'POST') return Result.page();
    const files = request.files('files');
    if (!files.length) {
      request.messages.add('error', request.translate('Choose at least one file.'));
      return Result.page({ status: 422 });
    }
    const chosen = <T extends string>(name: string, allowed: readonly T[]): T | undefined =>
      allowed.find((one) => one === request.form.get(name));
    const report = await this.importer.import(files, {
      isDryRun: request.form.has('dry_run'),
      separator: chosen('separator', [',', ';']),
      decimalMark: chosen('decimal_mark', ['.', ',']),
      dateOrder: chosen('date_order', ['mdy', 'dmy']),
    });
    request.registry.set('import_report', report);
    return Result.page({ status: report.isRefused ? 422 : 200 });
  }
}
