import { describePeriod } from 'Magento_Catalog/Model/Pricing/layers';
import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { LayerSource, Preparer, PriceLayer } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import type { CustomerGroup } from 'Magento_Customer/Model/GroupRepository';
import { isInPeriod } from 'Magento_Directory/Model/store-time';
import Conditions from 'Magento_Rule/Model/Condition/Conditions';
import type { ProductSubject } from 'Magento_Rule/Model/Condition/ProductCondition';
import { rulesFor } from 'Magento_Rule/Model/RuleHeaders';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import { type Context, inject } from 'vitrine';
import type CatalogRule from '../Model/CatalogRule';
import { ACTIONS, SECTION } from '../Model/CatalogRule';

/** Each rule works on the result of the one before, starting from the regular price. */
function layersOf(matching: readonly CatalogRule[], product: Product, prices: PriceBook): PriceLayer[] {
  let price = prices.terms.price.getRegularPrice(product, prices);
  let stoppedBy: CatalogRule | undefined;
  return matching.map((rule) => {
    const { name, simple_action: action, discount_amount: figure, from_date: from, to_date: to } = rule;
    const applies = isInPeriod(prices.context, from, to) && !stoppedBy;
    const amount = prices.currency.round(ACTIONS[action](price, figure));
    const notes = [
      `"${name}"`,
      `${action} ${figure}`,
      describePeriod(from, to),
      stoppedBy && `stopped by "${stoppedBy.name}"`,
    ];
    if (applies) price = amount;
    if (applies && rule.stop_rules_processing) stoppedBy = rule;
    return { code: 'catalog_rule_price', amount, applies, note: notes.filter(Boolean).join(', ') };
  });
}

export default class CatalogRulePrice implements Preparer<LayerSource> {
  private readonly storage = inject(RuleStorage);
  private readonly conditions = inject(Conditions);

  async prepare(context: Context, group: CustomerGroup): Promise<LayerSource> {
    const stored = (await this.storage.read<CatalogRule[]>(context, SECTION)) ?? [];
    const rules = await Promise.all(
      rulesFor(stored, context, group.id).map(async (rule) => ({
        rule,
        test: await this.conditions.compile<ProductSubject>(rule.conditions, 'product', context),
      })),
    );
    return {
      fingerprint: JSON.stringify(rules.map(({ rule, test }) => [rule, test.fingerprint])),
      layersOf(product, _qty, prices, parent) {
        const matching = rules.filter(({ test }) => test({ product, parent })).map(({ rule }) => rule);
        return matching.length ? layersOf(matching, product, prices) : [];
      },
    };
  }
}
