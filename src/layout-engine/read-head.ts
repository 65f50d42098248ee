import { posix } from 'node:path';
import { childrenNamed, type XmlElement } from '../formats/xml';
import { toInteger } from './attribute-values';
import type { HeadAsset, HeadPlan } from './plan';

const ASSET_ELEMENTS = ['css', 'script', 'link', 'font'] as const;
const PRINTED_FIRST = ['css', 'ico', 'js', 'eot', 'svg', 'ttf', 'woff', 'woff2'];

interface GroupedAsset {
  readonly asset: HeadAsset;
  /** Assets with the same key print together. */
  readonly groupKey: string;
}

/** The instructions of every `<head>`. `order` sorts within one of them only. */
export function headInstructions(roots: readonly XmlElement[]): XmlElement[] {
  const byOrder = (a: XmlElement, b: XmlElement): number =>
    toInteger(a.attributes.order) - toInteger(b.attributes.order);
  return roots.flatMap((root) => childrenNamed(root, 'head')).flatMap((head) => head.children.toSorted(byOrder));
}

function readAsset({ attributes: all, source }: XmlElement, element: HeadAsset['element']): GroupedAsset {
  const { src = '', src_type: sourceType, content_type: statedType, order, ...rest } = all;
  const isRemote = sourceType === 'url' || sourceType === 'controller';
  const remoteType = { css: 'css', script: 'js', font: 'font', link: statedType ?? 'link' }[element];
  const contentType = isRemote ? remoteType : posix.extname(src).slice(1);
  const written = Object.entries(rest).map(([name, value = '']) => [name, value] as const);
  const isPlainStylesheet = contentType === 'css' && written.length === 0 && order === undefined;
  const attributes = isPlainStylesheet ? { media: 'all' } : Object.fromEntries(written);
  return {
    asset: { src, element, contentType, isRemote, isRoute: sourceType === 'controller', attributes, source },
    groupKey: JSON.stringify([isRemote, order, written.toSorted(([a], [b]) => (a < b ? -1 : 1))]),
  };
}

function inPrintedOrder(assets: readonly GroupedAsset[]): HeadAsset[] {
  const byType = new Map(PRINTED_FIRST.map((type) => [type, new Map<string, HeadAsset[]>()]));
  for (const { asset, groupKey } of assets) {
    const groups = byType.get(asset.contentType) ?? new Map<string, HeadAsset[]>();
    const group = groups.get(groupKey) ?? [];
    group.push(asset);
    byType.set(asset.contentType, groups.set(groupKey, group));
  }
  return [...byType.values()].flatMap((groups) => [...groups.values()].flat());
}

export function readHead(roots: readonly XmlElement[]): HeadPlan {
  let title: string | undefined;
  const meta = new Map<string, string>();
  const assets = new Map<string, GroupedAsset>();
  const removed = new Set<string>();
  for (const instruction of headInstructions(roots)) {
    const { src, name, property, content = '' } = instruction.attributes;
    const assetElement = ASSET_ELEMENTS.find((element) => element === instruction.name);
    const metaName = instruction.name === 'meta' && (name || property);
    if (instruction.name === 'title') title = instruction.text;
    if (metaName) meta.set(metaName, content);
    if (instruction.name === 'remove' && src) removed.add(src);
    if (assetElement && src) assets.set(src, readAsset(instruction, assetElement));
  }
  return {
    title,
    meta: new Map([...meta].filter(([, content]) => content)),
    assets: inPrintedOrder([...assets.values()].filter(({ asset }) => !removed.has(asset.src))),
  };
}
