import LinkedProducts from 'Magento_Catalog/Model/Adminhtml/Product/LinkedProducts';
import type { Panel, Shown } from 'Magento_Catalog/Model/Adminhtml/Product/panel';
import { isAttributeCode } from 'Magento_Catalog/Model/Attribute';
import { skuKey } from 'Magento_Catalog/Model/Product/data';
import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { linesOf, refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject } from 'vitrine';

export default class Variants implements Panel {
  private readonly linked = inject(LinkedProducts);

  load({ product: { variants = [] } }: Shown): Row {
    return {
      variants: variants.map(({ sku }) => sku).join('\n'),
      axes: Object.keys(variants[0]?.values ?? {}).join('\n'),
    };
  }

  async apply({ product, db }: Shown, { changes, values }: Submission): Promise<void> {
    if (changes.variants === undefined && changes.axes === undefined) return;
    const axes = linesOf(values.axes);
    const children = await this.linked.findChildren(db, 'variants', linesOf(values.variants));
    if (children.length && !(axes.length && axes.every(isAttributeCode)))
      refuse('axes', 'Name the attributes in which the variants differ.');
    const former = new Map(product.variants?.map((variant) => [skuKey(variant.sku), variant.values]));
    const choices = new Set<string>();
    product.variants = children.map(({ sku, attributes }) => {
      const choiceIn = (code: string): string =>
        attributes?.[code] ||
        former.get(skuKey(sku))?.[code] ||
        refuse('variants', '"%sku" has no %code.', { sku, code });
      const choice = JSON.stringify(axes.map(choiceIn));
      if (choices.has(choice)) refuse('variants', '"%sku" does not differ from an earlier variant.', { sku });
      choices.add(choice);
      return { sku, values: Object.fromEntries(axes.map((code) => [code, choiceIn(code)])) };
    });
  }
}
