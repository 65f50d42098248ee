import { Cache } from '../../src/app/cache';
import { createProject, vitrine } from '../support/project.js';
import { openApp, serveShop, visitorOf } from '../support/shop.js';

export const textsOf = ($, selector) =>
  $(selector)
    .toArray()
    .map((element) => $(element).text().replace(/\s+/g, ' ').trim());

/** A served shop with these products, written as `ProductWriter` takes them. A product's address is its SKU. */
export async function shopOf(products, { files = {}, config = {}, rules, mode } = {}) {
  const root = createProject({
    'app/etc/config.json': JSON.stringify(config),
    ...files,
    'rules.json': JSON.stringify(rules ?? {}),
  });
  const { ok, stderr } = await vitrine(root, ['init']);
  if (!ok) throw new Error(stderr);
  const { get, context, app } = await openApp(root);
  const writer = get('Magento\\Catalog\\Model\\ProductWriter');
  const transact = (work) => get('Magento\\Catalog\\Model\\CatalogTransaction').run(work);
  const complete = (product) => ({
    type: 'simple',
    name: product.sku,
    urlKey: product.sku,
    ...structuredClone(product),
  });
  await transact((change) => writer.save(change, products.map(complete)));
  await get('Magento\\Rule\\Model\\RuleFile').import(`${root}/rules.json`, () => {});
  const server = await serveShop(root, { mode });
  return {
    ...server,
    root,
    db: app.db,
    shopper: (base) => shopperOf(server.url, base),
    idOf: async (sku) => (await get('Magento\\Catalog\\Model\\ProductRepository').getBySku(context(), sku)).id,
    /** For changes made past the catalog's writer. */
    forget: () => get(Cache).invalidate(['config']),
    alter: (sku, values) =>
      transact(async (change) => {
        const [stored] = (await writer.load(change, [sku])).values();
        await writer.save(change, [{ ...stored, ...values }]);
      }),
  };
}

/** What a browser would post for a form, after `fill` has set fields by the text of their labels or values. */
function fieldsOf($, form, fill) {
  const textOf = (element) => $(element).text().replace(/\s+/g, ' ').trim();
  for (const [wanted, value] of Object.entries(fill)) {
    const starts = (_, element) => textOf(element).startsWith(wanted);
    const option = form.find('option').filter(starts).first();
    const label = form.find('label').filter(starts).last();
    const target = label.attr('for') ? form.find(`[id="${label.attr('for')}"]`) : label.find('input');
    const control = target.length ? target : form.find(`[aria-label="${wanted}"]`);
    if (option.length) option.attr('selected', 'selected').siblings().removeAttr('selected');
    else if (!control.length) throw new Error(`The form has no "${wanted}".`);
    else if (control.is('textarea')) control.text(value);
    else if (typeof value !== 'boolean') control.attr('value', String(value));
    else {
      if (control.attr('type') === 'radio') form.find(`[name="${control.attr('name')}"]`).removeAttr('checked');
      control.attr('checked', value ? 'checked' : null);
    }
  }
  return form.serializeArray().map(({ name, value }) => [name, value]);
}

/** Someone with scripts off, who fills in the shop's own forms and follows its redirects. */
export function shopperOf(url, base = '/') {
  const visitor = visitorOf(url);
  const read = (page) =>
    Object.assign(page, {
      messages: textsOf(page.$, '.page.messages .message'),
      rows: page
        .$('.cart.items tbody')
        .toArray()
        .map((row) => rowOf(page.$, row)),
      totals: textsOf(page.$, '.table.totals tr'),
    });
  const follow = async (response) => {
    const { location } = response.headers;
    return location ? Object.assign(await open(location), { location }) : read(response);
  };
  const open = async (path) => follow(await visitor.get(path));
  const post = async (path, fields) => follow(await visitor.post(path, fields));
  const submit = ({ $ }, selector, fill = {}) => post($(selector).attr('action'), fieldsOf($, $(selector), fill));
  const cart = () => open(`${base}checkout/cart/`);
  return {
    visitor,
    open,
    post,
    submit,
    cart,
    add: async (sku, fill) => submit(await open(`${base}${sku}.html`), '#product_addtocart_form', fill),
    update: async (fill) => submit(await cart(), '#form-validate', fill),
    async edit(index, fill) {
      const { $ } = await cart();
      return submit(
        await open($('.cart.items tbody').eq(index).find('.action-edit').attr('href')),
        '#product_addtocart_form',
        fill,
      );
    },
  };
}

/** As `2 × Tee (Size M) = $40.00`, or with the row's problem in place of its total. */
function rowOf($, row) {
  const texts = (selector) => textsOf($, $(row).find(selector));
  const options = texts('.item-options div').join('; ');
  const outcome = texts('.message')[0] ?? texts('.col.subtotal')[0];
  return `${$(row).find('input.qty').attr('value') ?? '-'} × ${texts('.product-item-name')}${options && ` (${options})`} = ${outcome}`;
}
