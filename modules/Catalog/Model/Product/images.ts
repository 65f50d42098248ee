import type { Store } from 'vitrine';
import type MediaFolder from '../MediaFolder';
import type { ProductData, StoreValues } from './data';
import type { ProductImage } from './parts';

export const ROLES = [
  ['image', 'image', 'imageLabel'],
  ['small_image', 'smallImage', 'smallImageLabel'],
  ['thumbnail', 'thumbnail', 'thumbnailLabel'],
  ['swatch_image', 'swatchImage', 'swatchImageLabel'],
] as const;

export const IMAGE_ROLES = ROLES.map(([role]) => role);

/** The gallery in its order, led by any image that only a role names. */
export function imageFiles(values: StoreValues): string[] {
  const gallery = values.gallery ?? [];
  const others = ROLES.flatMap(([, field]) => values[field] ?? []).filter((file) => !gallery.includes(file));
  return [...new Set([...others, ...gallery])];
}

export function imagesOf(product: ProductData, store: Store, media: MediaFolder): ProductImage[] {
  return imageFiles(product).map((file) => {
    const roles = ROLES.filter(([, field]) => product[field] === file);
    const galleryIndex = product.gallery?.indexOf(file) ?? -1;
    const labels = [...roles.map(([, , label]) => product[label]), product.galleryLabels?.[galleryIndex]];
    const path = `catalog/product${file}`;
    return {
      path,
      url: store.mediaUrl(path),
      label: labels.find(Boolean) ?? product.name ?? '',
      roles: roles.map(([role]) => role),
      isHidden: product.hiddenImages?.includes(file) ?? false,
      exists: media.has(path),
    };
  });
}
