/** What the path of a resized image says. The path is both its address and its place below pub/media. */
export interface ResizedName {
  readonly format: string;
  /** The original, below pub/media. */
  readonly source: string;
  readonly version: string;
}

export const resizedPath = ({ format, source, version }: ResizedName): string =>
  `resized/${format}/${source}/${version}.webp`;

export function parseResizedPath(path: string): ResizedName | undefined {
  const [, format, source, version] = /^resized\/([^/]+)\/(.+)\/([0-9a-f]{10})\.webp$/.exec(path) ?? [];
  return format && source && version ? { format, source, version } : undefined;
}

/** Resized files are not: they would be an endless supply of new originals. */
export const isResizable = (path: string): boolean =>
  /\.(jpe?g|png|gif|webp|avif|svg|tiff?)$/i.test(path) && !/^resized\//i.test(path);
