import type RuleNode from 'Magento_Rule/Model/RuleNode';
import { didYouMean } from 'vitrine';
import type { TaxClass, TaxData, TaxRate, TaxRule } from '../tax-data';
import { problemOf } from './rate-problems';

function refuseRepeats<T>(nodes: readonly RuleNode[], items: readonly T[], keyOf: (item: T) => string): readonly T[] {
  const seen = new Set<string>();
  for (const [index, key] of items.map(keyOf).entries()) {
    if (seen.has(key)) nodes[index]?.refuse('rules/duplicate', `The list has ${key} twice.`);
    seen.add(key);
  }
  return items;
}

function readClass(node: RuleNode): TaxClass {
  node.allowKeys(['class_id', 'class_name', 'class_type']);
  const type = node.get('class_type').oneOf(['PRODUCT', 'CUSTOMER']);
  return { id: node.get('class_id').integer(), name: node.get('class_name').text(), type };
}

function readRate(node: RuleNode): TaxRate {
  node.allowKeys(['id', 'code', 'country', 'region', 'postcode', 'zip_is_range', 'rate', 'titles']);
  const titles = node.get('titles');
  const rate: TaxRate = {
    code: node.get('code').text(),
    country: node.get('country').text().toUpperCase(),
    region: node.get('region').text('*'),
    postcode: node.get('postcode').text('*'),
    isRange: node.get('zip_is_range').flag(/^(\d{5})-(\d{5})$/.test(node.get('postcode').text(''))) || undefined,
    percent: node.get('rate').decimal().toFixed(),
    titles: Object.fromEntries(titles.keys().map((store) => [store, titles.get(store).text()])),
  };
  const [field, need = ''] = problemOf(rate) ?? [];
  return field ? node.get(field === 'percent' ? 'rate' : field).expected(need) : rate;
}

function readNames(node: RuleNode, known: ReadonlySet<string>, noun: string): string[] {
  if (!node.oneOrMore().length) node.expected(`a ${noun}`);
  return node.oneOrMore().map((item) => {
    const name = item.text();
    return known.has(name)
      ? name
      : item.refuse('rules/unknown-tax-name', `There is no ${noun} "${name}".`, didYouMean(name, known));
  });
}

/** Magento lists a rule once for each combination of its rates and classes; a rule may also list them itself. */
function readRules(nodes: readonly RuleNode[], classes: readonly TaxClass[], rates: readonly TaxRate[]): TaxRule[] {
  const codes = new Set(rates.map(({ code }) => code));
  const classesOf = (kind: TaxClass['type']) =>
    new Set(classes.filter(({ type }) => type === kind).map(({ name }) => name));
  const rules = new Map<string, TaxRule>();
  for (const node of nodes) {
    node.allowKeys(['code', 'priority', 'position', 'calculate_subtotal', 'rate', 'customer_class', 'product_class']);
    const code = node.get('code').text();
    const before = rules.get(code);
    const joined = (earlier: readonly string[] = [], names: string[] = []): string[] => [
      ...new Set([...earlier, ...names]),
    ];
    const rule: TaxRule = {
      code,
      priority: node.get('priority').integer(0),
      position: node.get('position').integer(0),
      isOnSubtotal: node.get('calculate_subtotal').flag(),
      rateCodes: joined(before?.rateCodes, readNames(node.get('rate'), codes, 'tax rate')),
      customerClasses: joined(
        before?.customerClasses,
        readNames(node.get('customer_class'), classesOf('CUSTOMER'), 'customer tax class'),
      ),
      productClasses: joined(
        before?.productClasses,
        readNames(node.get('product_class'), classesOf('PRODUCT'), 'product tax class'),
      ),
    };
    if (before && (before.priority !== rule.priority || before.isOnSubtotal !== rule.isOnSubtotal))
      node.refuse(
        'rules/duplicate',
        `An earlier entry of the tax rule "${code}" has another priority or calculate_subtotal.`,
      );
    rules.set(code, rule);
  }
  return [...rules.values()];
}

/** A list that the file leaves out stays as it is stored. */
export function readTaxData(node: RuleNode, stored: TaxData): TaxData {
  const read = <T>(
    key: string,
    readOne: (item: RuleNode) => T,
    keyOf: (item: T) => string,
  ): readonly T[] | undefined => {
    const items = node.get(key).list();
    return node.get(key).isEmpty ? undefined : refuseRepeats(items, items.map(readOne), keyOf);
  };
  const classes = read('classes', readClass, ({ id }) => `the class id ${id}`) ?? stored.classes;
  const rates = read('rates', readRate, ({ code }) => `the code "${code}"`) ?? stored.rates;
  if (!node.get('rules').isEmpty) return { classes, rates, rules: readRules(node.get('rules').list(), classes, rates) };

  const names = new Set([...rates.map(({ code }) => code), ...classes.map(({ name }) => name)]);
  for (const { code, rateCodes, customerClasses, productClasses } of stored.rules) {
    const lost = [...rateCodes, ...customerClasses, ...productClasses].find((name) => !names.has(name));
    if (lost)
      node.refuse('rules/unknown-tax-name', `The stored tax rule "${code}" needs "${lost}", which the file drops.`);
  }
  return { classes, rates, rules: stored.rules };
}
