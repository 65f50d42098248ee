import type { FieldEditor, Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject, type Request } from 'vitrine';
import type { ProductData } from '../../Product/data';
import { imageFiles, ROLES } from '../../Product/images';
import ImageUploads, { NOT_A_PICTURE } from '../ImageUploads';
import type { Panel, Shown } from './panel';

interface Pictures {
  readonly pictures: { file: string; label: string; isHidden: boolean }[];
  readonly main?: string;
  /** The names of uploads that are no pictures. */
  readonly refused: string[];
}

const FOLDER = 'catalog/product';

const parsed = (value: string): Pictures => (value ? JSON.parse(value) : { pictures: [], refused: [] });

function picturesOf(product: ProductData): Pictures {
  const pictures = imageFiles(product).map((file) => {
    const labels = ROLES.flatMap(([, field, label]) => (product[field] === file && product[label]) || []);
    const label = labels[0] ?? product.galleryLabels?.[product.gallery?.indexOf(file) ?? -1] ?? '';
    return { file, label, isHidden: product.hiddenImages?.includes(file) ?? false };
  });
  return { pictures, main: product.image ?? pictures[0]?.file, refused: [] };
}

/** A product's pictures. An upload is stored when it arrives, so that a refused form keeps it. */
export default class Gallery implements FieldEditor, Panel {
  readonly template = 'Magento_Catalog::product/gallery.phtml';
  private readonly uploads = inject(ImageUploads);

  async read(request: Request, name: string): Promise<string> {
    const posted = (part: string): string[] => request.form.getAll(`${name}.${part}`);
    const [labels, places, hidden, removed] = [posted('label'), posted('place'), posted('hidden'), posted('remove')];
    const pictures = posted('file')
      .map((file, index) => ({ file, label: labels[index] ?? '', place: Number(places[index]) || 0, index }))
      .filter(({ file }) => !removed.includes(file))
      // A picture that was given another's place goes to the far side of it.
      .sort((a, b) => a.place - b.place || b.index - a.index)
      .map(({ file, label }) => ({
        file,
        label: label.replace(/\p{Cc}/gu, '').trim(),
        isHidden: hidden.includes(file),
      }));
    const refused: string[] = [];
    for (const upload of request.files(name)) {
      const file = await this.uploads.store(FOLDER, upload);
      if (!file) refused.push(upload.name);
      else if (!pictures.some((other) => other.file === file)) pictures.push({ file, label: '', isHidden: false });
    }
    const main = (pictures.find(({ file }) => file === posted('main')[0]) ?? pictures[0])?.file;
    return JSON.stringify({ pictures, main, refused } satisfies Pictures);
  }

  describe(request: Request, value: string) {
    const { pictures, main } = parsed(value);
    return pictures.map((picture) => {
      return { ...picture, isMain: picture.file === main, src: this.uploads.previewOf(request, FOLDER + picture.file) };
    });
  }

  load({ product }: Shown): Row {
    return { image: JSON.stringify(picturesOf(product)) };
  }

  apply({ product }: Shown, { changes }: Submission): void {
    if (changes.image === undefined) return;
    const { pictures, main, refused } = parsed(changes.image);
    for (const name of refused) refuse('image', NOT_A_PICTURE, { name });
    const hasNewMain = main !== picturesOf(product).main;
    const pictureOf = (file?: string) => pictures.find((picture) => picture.file === file);
    for (const [, field, label] of ROLES) {
      const kept = pictureOf(product[field]);
      const picture = field === 'swatchImage' || (kept && !hasNewMain) ? kept : pictureOf(main);
      product[field] = picture?.file;
      product[label] = picture?.label || undefined;
    }
    product.gallery = pictures.map(({ file }) => file);
    product.galleryLabels = pictures.map(({ label }) => label);
    product.hiddenImages = pictures.flatMap(({ file, isHidden }) => (isHidden ? file : []));
  }
}
