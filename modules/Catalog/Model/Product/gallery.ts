import type { Images, Store } from 'vitrine';
import type Product from '../Product';
import type { ProductImage } from './parts';

/** A picture as `mage/gallery/gallery` takes it. */
export interface GalleryEntry {
  readonly img?: string;
  readonly srcset?: string;
  readonly thumb?: string;
  readonly thumbSrcset?: string;
  readonly full?: string;
  readonly caption?: string;
}

const isBase = ({ roles }: ProductImage): number => Number(roles.includes('image'));

/** The base image first, without hidden images and missing files. */
export const shownImages = (product?: Product): ProductImage[] =>
  product?.images.filter(({ exists, isHidden }) => exists && !isHidden).sort((a, b) => isBase(b) - isBase(a)) ?? [];

/** A chosen variant's pictures lead those of the product. */
export function galleryOf(product?: Product, variant?: Product): ProductImage[] {
  const leading = shownImages(variant);
  return [...leading, ...shownImages(product).filter(({ path }) => !leading.some((image) => image.path === path))];
}

export function galleryEntry(image: ProductImage, images: Images, store: Store): GalleryEntry {
  const [small, medium, large] = ['small', 'medium', 'large'].map((size) =>
    images.size(store, `product_page_image_${size}`).of(image),
  );
  return {
    img: medium?.src,
    srcset: medium?.srcset,
    thumb: small?.src,
    thumbSrcset: small?.srcset,
    full: large?.src,
    caption: image.label,
  };
}
