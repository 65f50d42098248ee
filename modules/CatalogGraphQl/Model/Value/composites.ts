import type { AttributeOption } from 'Magento_Catalog/Model/Attribute';
import { namedColor } from 'Magento_Catalog/Model/named-colors';
import type Product from 'Magento_Catalog/Model/Product';
import type { Axis, Bundle, Configurable, Downloadable, GroupedItem } from 'Magento_Catalog/Model/Product/parts';
import { toUid } from 'Magento_GraphQl/Model/values';
import type { Request } from 'vitrine';

type Present = (child: Product) => object;

const optionValue = (axis: Axis, { id, value, label, swatch = namedColor(axis.code, value) }: AttributeOption) => ({
  uid: toUid('configurable', axis.id, id),
  code: axis.code,
  label,
  value_index: id,
  swatch_data: { __typename: swatch ? 'ColorSwatchData' : 'TextSwatchData', value: swatch ?? label },
});

export function configurableFields({ store }: Request, id: number, { axes, variants }: Configurable, present: Present) {
  const showsSoldOut = store.isSetFlag('cataloginventory/options/show_out_of_stock');
  return {
    configurable_options: () =>
      axes.map((axis, position) => ({
        uid: toUid('configurable', id, axis.id),
        attribute_uid: toUid(axis.id),
        attribute_code: axis.code,
        label: axis.label,
        position,
        values: axis.options.map((option) => optionValue(axis, option)),
      })),
    variants: () =>
      variants
        .filter(({ product }) => showsSoldOut || product.isSalable)
        .map(({ product, optionIds }) => ({
          product: () => present(product),
          attributes: () =>
            axes.flatMap((axis) =>
              axis.options
                .filter((option) => option.id === optionIds[axis.id])
                .map((option) => optionValue(axis, option)),
            ),
        })),
  };
}

export const groupedFields = (items: readonly GroupedItem[], present: Present) => ({
  items: () =>
    items.map(({ product, defaultQty }, position) => ({ qty: defaultQty, position, product: present(product) })),
});

export const bundleFields = (bundle: Bundle, present: Present) => ({
  dynamic_price: bundle.priceType === 'dynamic',
  dynamic_sku: bundle.skuType === 'dynamic',
  dynamic_weight: bundle.weightType === 'dynamic',
  price_view: bundle.priceView === 'range' ? 'PRICE_RANGE' : 'AS_LOW_AS',
  ship_bundle_items: bundle.shipment.toUpperCase(),
  items: () =>
    bundle.options.map((option, index) => ({
      uid: toUid('bundle', option.id),
      title: option.title,
      required: option.isRequired,
      type: option.type,
      position: index + 1,
      options: option.selections.map((selection, at) => ({
        uid: toUid('bundle', option.id, selection.id, selection.qty),
        label: selection.product.name,
        quantity: selection.qty,
        position: at + 1,
        is_default: selection.isDefault,
        can_change_quantity: selection.canChangeQty,
        price: selection.price,
        price_type: selection.isPercent ? 'PERCENT' : 'FIXED',
        product: () => present(selection.product),
      })),
    })),
});

/** Without the links' addresses, which are what is sold. */
export const downloadableFields = ({ areLinksSoldSeparately, linksTitle, links }: Downloadable) => ({
  links_purchased_separately: Number(areLinksSoldSeparately),
  links_title: linksTitle,
  downloadable_product_links: () =>
    links.map(({ id, title, price }, index) => ({
      uid: toUid('downloadable', id),
      title,
      price,
      sort_order: index + 1,
    })),
});
