import { type Attribute, sortValues } from '../Attribute';
import type { Part, ProductData } from './data';
import { childOf, type ProductNode, variantsOf } from './graph';
import type { Bundle, Configurable, CustomOption, Downloadable, GroupedItem, Variant } from './parts';

type Build = (child: ProductNode) => Variant['product'];

const saved = <T extends Part>({ extra: _unused, id = 0, ...part }: T) => ({ ...part, id });

export const customOptionsOf = ({ customOptions = [] }: ProductData): CustomOption[] =>
  customOptions.map((option) => ({ ...saved(option), values: option.values.map(saved) }));

export function configurableOf(node: ProductNode, known: ReadonlyMap<string, Attribute>, build: Build): Configurable {
  const attributes = Object.keys(node.data.variants?.[0]?.values ?? {}).flatMap((code) => known.get(code) ?? []);
  const variants = variantsOf(node).map(({ child, values }) => ({
    product: build(child),
    options: attributes.map(({ code, options }) => options.get(values[code] ?? '')),
  }));
  return {
    axes: attributes.map(({ id, code, label, hasOwnLabel }, index) => ({
      id,
      code,
      label: hasOwnLabel ? label : (node.data.axisLabels?.[code] ?? label),
      options: sortValues(new Set(variants.flatMap(({ options }) => options[index] ?? []))),
    })),
    variants: variants.map(({ product, options }) => ({
      product,
      optionIds: Object.fromEntries(attributes.map(({ id }, index) => [id, options[index]?.id ?? 0])),
    })),
  };
}

export function groupedItemsOf(node: ProductNode, build: Build): GroupedItem[] {
  return (node.data.groupedItems ?? []).flatMap(({ sku, qty }) => {
    const child = childOf(node, sku);
    return child ? { product: build(child), defaultQty: qty } : [];
  });
}

export function bundleOf(node: ProductNode, build: Build): Bundle {
  const { data } = node;
  return {
    priceType: data.bundlePriceType ?? 'dynamic',
    skuType: data.bundleSkuType ?? 'dynamic',
    weightType: data.bundleWeightType ?? 'dynamic',
    priceView: data.bundlePriceView ?? 'range',
    shipment: data.bundleShipment ?? 'together',
    options: (data.bundleOptions ?? []).map((option) => ({
      ...saved(option),
      selections: option.selections.flatMap((selection) => {
        const child = childOf(node, selection.sku);
        return child ? { ...saved(selection), product: build(child) } : [];
      }),
    })),
  };
}

export function downloadableOf({ attributes = {}, links = [], samples = [] }: ProductData): Downloadable {
  return {
    linksTitle: attributes.links_title,
    samplesTitle: attributes.samples_title,
    areLinksSoldSeparately: /^(1|yes|true)$/i.test(attributes.links_purchased_separately ?? ''),
    links: links.map(saved),
    samples: samples.map(saved),
  };
}
