import type { Asset } from './assets';

const EXTENSIONS = {
  javascript: /\.(m?js|map)$/i,
  css: /\.css$/i,
  images: /\.(jpe?g|gif|png|ico|svg|webp|avif)$/i,
  fonts: /\.(eot|ttf|otf|woff2?)$/i,
  html: /\.html?$/i,
  misc: /\.(md|jbf|csv|json|txt|htc|swf)$|\/(LICENSE|README)$/i,
};

/** What a `--no-…` flag can leave out. */
export type FileType = keyof typeof EXTENSIONS | 'less';

export const isOfType = (asset: Asset, type: FileType): boolean =>
  type === 'less' ? asset.kind === 'less' : EXTENSIONS[type].test(`/${asset.path}`);

export const FILE_TYPES = [...Object.keys(EXTENSIONS), 'less'] as readonly FileType[];
