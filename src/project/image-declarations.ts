import { fail } from '../diagnostics/diagnostic';
import { childNamed, childrenNamed, requiredAttribute, type XmlElement } from '../formats/xml';
import type { Project } from './project';
import { readViewConfig } from './view-config';

const MAX_PIXELS_A_SIDE = 4096;
const MAX_SCALES = 8;
const DEFAULT_QUALITY = 80;
const DEFAULT_SCALES = [1, 2];

/** One way to resize a picture. */
export interface ImageFormat {
  /** Its folder, as `480x600-contain-q80`. */
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly fit: 'contain' | 'cover';
  readonly quality: number;
}

/** An `<image>` of view.xml. */
export interface ImageDeclaration {
  readonly id: string;
  /** Which picture it is for, such as a product's `small_image`. */
  readonly type: string;
  /** The format at scale 1. Without one, the original file is used. */
  readonly base?: ImageFormat;
  /** Narrowest first. */
  readonly formats: readonly ImageFormat[];
  readonly sizes?: string;
}

const refuse = ({ name, text, source }: XmlElement, expected: string): never =>
  fail('view/bad-image', `<${name}> must be ${expected}, not "${text}".`, source);

function wholeNumber(image: XmlElement, name: string, max: number): number | undefined {
  const element = childNamed(image, name);
  if (!element?.text) return undefined;
  const value = /^\d+$/.test(element.text) ? Number(element.text) : 0;
  return value >= 1 && value <= max ? value : refuse(element, `a whole number from 1 to ${max}`);
}

function scalesOf(image: XmlElement): number[] {
  const element = childNamed(image, 'scales');
  if (!element) return DEFAULT_SCALES;
  const scales = element.text.split(/\s+/).map(Number);
  if (scales.length > MAX_SCALES || !scales.every((scale) => scale >= 0.1 && scale <= 4))
    refuse(element, `up to ${MAX_SCALES} numbers from 0.1 to 4, such as "0.5 1 2"`);
  return [...new Set([1, ...scales])].sort((a, b) => a - b);
}

function fitOf(image: XmlElement): ImageFormat['fit'] {
  const element = childNamed(image, 'fit');
  if (!element) return 'contain';
  return element.text === 'contain' || element.text === 'cover' ? element.text : refuse(element, 'contain or cover');
}

function declarationOf(image: XmlElement): ImageDeclaration {
  const named = { id: requiredAttribute(image, 'id'), type: image.attributes.type ?? 'image' };
  const [givenWidth, givenHeight] = ['width', 'height'].map((side) => wholeNumber(image, side, MAX_PIXELS_A_SIDE));
  const side = givenWidth ?? givenHeight;
  if (!side) return { ...named, formats: [] };
  const fit = fitOf(image);
  const quality = wholeNumber(image, 'quality', 100) ?? DEFAULT_QUALITY;
  const formatAt = (scale: number): ImageFormat => {
    const [width, height] = [Math.ceil(side * scale), Math.ceil((givenHeight ?? side) * scale)];
    return { name: `${width}x${height}-${fit}-q${quality}`, width, height, fit, quality };
  };
  const formats = scalesOf(image)
    .map(formatAt)
    .filter(({ width, height }) => Math.max(width, height) <= MAX_PIXELS_A_SIDE);
  return { ...named, base: formatAt(1), formats, sizes: childNamed(image, 'sizes')?.text || `${side}px` };
}

/** The image sizes that a theme and the modules declare, by id. */
export function readImageDeclarations(project: Project, themeCode: string): Map<string, ImageDeclaration> {
  const groups = childrenNamed(childNamed(readViewConfig(project, themeCode), 'media'), 'images');
  const declarations = groups.flatMap((group) => childrenNamed(group, 'image')).map(declarationOf);
  return new Map(declarations.map((declaration) => [declaration.id, declaration]));
}
