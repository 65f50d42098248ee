import ImageUploads, { NOT_A_PICTURE } from 'Magento_Catalog/Model/Adminhtml/ImageUploads';
import type { FieldEditor } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject, type Request } from 'vitrine';

const FOLDER = 'wysiwyg';

/** Stores a picture, and shows the address by which the content can name it. Its value is that address, and is not saved. */
export default class PictureUpload implements FieldEditor {
  readonly template = 'Magento_Cms::picture.phtml';
  private readonly uploads = inject(ImageUploads);

  async read(request: Request, name: string): Promise<string> {
    const [upload] = request.files(name);
    if (!upload) return '';
    const file = (await this.uploads.store(FOLDER, upload)) ?? refuse(name, NOT_A_PICTURE, { name: upload.name });
    return request.store.mediaUrl(FOLDER + file);
  }
}
