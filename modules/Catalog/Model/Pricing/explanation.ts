import type { Decimal } from 'Magento_Directory/Model/decimal';
import type Product from '../Product';
import type PriceBook from './PriceBook';
import type { Amount, PriceLayer } from './types';

function table(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_cell, column) => width(column));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd());
}

function shown({ value, inclTax, exclTax }: Amount, { currency }: PriceBook): string {
  const both = ` (${currency.format(exclTax)} without tax, ${currency.format(inclTax)} with)`;
  return currency.format(value) + (inclTax.eq(exclTax) ? '' : both);
}

/** Every layer of one product's price, and how the winner is shown. */
export function explainUnit(product: Product, qty: Decimal, prices: PriceBook, parent?: Product): string[] {
  const { currency } = prices;
  const { layers, winner, final } = prices.unit(product, qty, parent);
  const exact = (amount: Decimal): string =>
    currency.round(amount).eq(amount) ? amount.toFixed(currency.precision) : amount.toFixed();
  const isChanged = !final.eq(winner.amount);
  const verdict = (layer: PriceLayer): string => {
    if (layer === winner) return isChanged ? 'lowest' : 'WINS';
    return layer.applies ? 'applies' : 'does not apply';
  };
  const rows = layers.map((layer) => [layer.code, exact(layer.amount), verdict(layer), layer.note]);
  if (isChanged)
    rows.push(['plugin', exact(final), 'WINS', 'on Magento\\Catalog\\Model\\Product\\Type\\Price::calculatePrice']);
  const tax = prices.terms.display?.explain(product);
  return [
    ...table(rows),
    ...(tax ? [`  ${tax}`] : []),
    `  final price: ${shown(prices.amount(final, product), prices)}`,
  ];
}

/** For a composite product: its children's layers, and the range that they give for one. */
export function explainProduct(product: Product, qty: Decimal, prices: PriceBook): string[] {
  if (!prices.terms.types[product.type]) return explainUnit(product, qty, prices);
  const { min, max } = prices.range(product);
  const isFixed = product.bundle?.priceType === 'fixed';
  const parent = product.configurable && product;
  const own = isFixed ? ['Without selections', ...explainUnit(product, qty, prices)] : [];
  const discounts = product.bundle && !isFixed ? prices.unit(product, qty).layers.slice(1) : [];
  const children = (isFixed ? [] : product.children).flatMap((child) => [
    `${child.sku}${child.isSalable ? '' : ' (sold out)'}`,
    ...explainUnit(child, qty, prices, parent),
  ]);
  const end = ({ product: { sku }, final }: typeof min): string =>
    shown(final, prices) + (sku === product.sku ? '' : ` [${sku}]`);
  return [
    ...own,
    ...children,
    ...discounts.map(
      ({ code, applies, note }) => `On the whole bundle: ${code} (${note}) ${applies ? 'applies' : 'does not apply'}`,
    ),
    `Range for one: ${end(min)} to ${end(max)}`,
  ];
}
