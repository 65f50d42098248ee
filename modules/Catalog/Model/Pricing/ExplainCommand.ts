import GroupRepository, { findGroup, GUEST_GROUP_ID } from 'Magento_Customer/Model/GroupRepository';
import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { isLocalDate, localDateAt, startOf } from 'Magento_Directory/Model/store-time';
import {
  type CommandInput,
  type ConsoleCommand,
  Context,
  Database,
  fail,
  inject,
  type Store,
  StoreManager,
  type Terminal,
} from 'vitrine';
import type Product from '../Product';
import { skuKey } from '../Product/data';
import ProductRepository from '../ProductRepository';
import { explainProduct, explainUnit } from './explanation';
import Pricing from './Pricing';

function momentOf(text: string, { timeZone }: Store): Date {
  if (isLocalDate(text)) return new Date(startOf(text, timeZone));
  if (/^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text) && Number.isFinite(Date.parse(text)))
    return new Date(text);
  const remedy = 'Write 2026-03-01 or "2026-03-01 17:00" on the store\'s clock, or 2026-03-01T17:00:00Z.';
  return fail('price/bad-date', `"${text}" is not a date.`, undefined, remedy);
}

export default class ExplainCommand implements ConsoleCommand {
  readonly name = 'price:explain';
  readonly description = "Show each layer of a product's price, and which one wins";
  readonly arguments = { '<sku>': 'the product' };
  readonly options = {
    '--qty <number>': 'how many are bought (default: 1)',
    '--group <group>': 'a customer group, by id or code (default: NOT LOGGED IN)',
    '--store <code>': 'the store view (default: the first)',
    '--at <date>': "a moment on the store's clock (default: now)",
  };
  private readonly db = inject(Database);
  private readonly stores = inject(StoreManager);
  private readonly groups = inject(GroupRepository);
  private readonly products = inject(ProductRepository);
  private readonly pricing = inject(Pricing);

  async execute({ args: [sku = ''], options }: CommandInput, terminal: Terminal): Promise<void> {
    const store = options.store ? this.stores.get(String(options.store)) : this.stores.default;
    const context = new Context(store, options.at ? momentOf(String(options.at), store) : undefined);
    const qty = parseDecimal(String(options.qty ?? 1));
    if (!qty?.gt(0)) fail('price/bad-qty', `--qty takes a number above 0, not "${options.qty}".`);
    const group = findGroup(await this.groups.getAll(context), String(options.group ?? GUEST_GROUP_ID));
    const product =
      (await this.products.getBySku(context, sku)) ?? fail('price/unknown-sku', `There is no product "${sku}".`);
    const prices = await this.pricing.prepare(context, group.id);
    const parent = product.isVisible ? undefined : await this.configurableOf(product, context);
    const local = (moment: Date | number): string => `${localDateAt(moment, store.timeZone)} ${store.timeZone}`;

    const lines = [
      `${product.sku}: ${product.name} (${parent ? `variant of ${parent.sku}` : product.type}${product.isActive ? '' : ', not sold in this store'})`,
      `Store ${store.code}, group ${group.code}, quantity ${qty}, at ${local(context.now)}`,
      ...(parent ? explainUnit(product, qty, prices, parent) : explainProduct(product, qty, prices)),
    ];
    const reduction = prices.reduction(parent ? prices.offer(product, 1, parent) : prices.range(product).min);
    if (reduction) lines.push(`Struck: ${prices.currency.format(reduction.from.value)} (${reduction.label})`);
    const { expiresAt } = context.dependencies;
    if (expiresAt < Number.MAX_SAFE_INTEGER) lines.push(`Next boundary: ${local(expiresAt)}`);
    for (const line of lines) terminal.print(line);
  }

  /** Rules that match a configurable product reach its variants. */
  private async configurableOf({ sku }: Product, context: Context): Promise<Product | undefined> {
    const links = await this.db
      .selectFrom('catalog_product_link')
      .select('product_id')
      .where('linked_sku_key', '=', skuKey(sku))
      .where('is_child', '=', 1)
      .execute();
    const parents = await this.products.getByIds(
      context,
      links.map((link) => link.product_id),
    );
    return parents.find(({ configurable, isActive }) => configurable && isActive);
  }
}
