import type { FieldEditor } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject, type Request } from 'vitrine';
import { isMediaPath } from '../Product/validation';
import ImageUploads, { NOT_A_PICTURE } from './ImageUploads';

const FOLDER = 'catalog/category';

export default class CategoryImage implements FieldEditor {
  readonly template = 'Magento_Catalog::category/image.phtml';
  private readonly uploads = inject(ImageUploads);

  async read(request: Request, name: string): Promise<string> {
    const [upload] = request.files(name);
    if (upload) return (await this.uploads.store(FOLDER, upload)) ?? refuse(name, NOT_A_PICTURE, { name: upload.name });
    const file = request.form.get(`${name}.file`) ?? '';
    return isMediaPath(file) && !request.form.has(`${name}.remove`) ? file : '';
  }

  describe(request: Request, file: string): string | undefined {
    return file && this.uploads.previewOf(request, FOLDER + file, 'category_image');
  }
}
