import type { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import GroupRepository from 'Magento_Customer/Model/GroupRepository';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import type RuleSection from 'Magento_Rule/Model/RuleSection';
import { counted } from 'Magento_Rule/Model/RuleSection';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import { ConfigWriter, type Context, inject, type Store } from 'vitrine';
import Calculation from '../Calculation';
import { readTaxData } from './read-tax-data';
import { ORIGIN_SETTINGS, readSettings, TAX_SETTINGS } from './tax-settings';

const valuesOf = (store: Store, group: object, prefix: string): object =>
  Object.fromEntries(Object.keys(group).map((key) => [key, store.config(prefix + key)]));

const oneOrList = (names: readonly string[]): unknown => (names.length === 1 ? names[0] : names);

/** The `tax` key of the rules file. Its settings go to the default scope. */
export default class TaxSection implements RuleSection {
  private readonly storage = inject(RuleStorage);
  private readonly calculation = inject(Calculation);
  private readonly groups = inject(GroupRepository);
  private readonly config = inject(ConfigWriter);

  async import(node: RuleNode, context: TransactionContext): Promise<string> {
    const { transaction } = context;
    node.allowKeys(['classes', 'rates', 'rules', 'settings', 'shipping_origin']);
    const data = readTaxData(node, await this.calculation.load(context));
    for (const { code, taxClassId } of await this.groups.load(context, transaction)) {
      if (data.classes.some(({ id, type }) => id === taxClassId && type === 'CUSTOMER')) continue;
      node
        .get('classes')
        .refuse(
          'rules/unknown-tax-name',
          `The customer group "${code}" needs a customer tax class with the id ${taxClassId}.`,
        );
    }
    await this.storage.write(transaction, 'tax', data);

    node.get('settings').allowKeys(Object.keys(TAX_SETTINGS));
    const settings = [
      ...Object.entries(TAX_SETTINGS).flatMap(([name, group]) =>
        readSettings(node.get('settings').get(name), group, `tax/${name}/`),
      ),
      ...readSettings(node.get('shipping_origin'), ORIGIN_SETTINGS, 'shipping/origin/'),
    ];
    for (const [path, value] of settings)
      await this.config.save({ scope: 'default', code: '', path, value }, transaction);
    return `${counted(data.rates.length, 'tax rate')}, ${counted(data.rules.length, 'tax rule')}`;
  }

  async export(context: Context): Promise<unknown> {
    const { classes, rates, rules } = await this.calculation.load(context);
    const settings = Object.entries(TAX_SETTINGS).map(([name, group]) => [
      name,
      valuesOf(context.store, group, `tax/${name}/`),
    ]);
    return {
      classes: classes.map(({ id, name, type }) => ({ class_id: String(id), class_name: name, class_type: type })),
      rates: rates.map(({ isRange, percent, titles = {}, ...place }, index) => ({
        id: String(index + 1),
        ...place,
        zip_is_range: place.postcode.includes('-') ? Number(Boolean(isRange)) : undefined,
        rate: percent,
        titles: Object.keys(titles).length ? titles : undefined,
      })),
      rules: rules.map((rule) => ({
        code: rule.code,
        priority: String(rule.priority),
        position: String(rule.position),
        calculate_subtotal: rule.isOnSubtotal ? '1' : '0',
        rate: oneOrList(rule.rateCodes),
        customer_class: oneOrList(rule.customerClasses),
        product_class: oneOrList(rule.productClasses),
      })),
      settings: Object.fromEntries(settings),
      shipping_origin: context.store.config('shipping/origin/country_id')
        ? valuesOf(context.store, ORIGIN_SETTINGS, 'shipping/origin/')
        : {},
    };
  }
}
