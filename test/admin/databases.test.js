import { describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { createProject } from '../support/project.js';
import { EVERYTHING, idIn, messagesOf, namesIn, serveAdmin } from './support.js';

const SAMPLES = { date: '2030-01-01', datetime: '2030-01-01', text: 'a' };

describe.each(DATABASES)('on $name', ({ isMissing, environment }) => {
  it.skipIf(isMissing)(
    'an empty shop is filled in the admin, and every grid sorts and filters by each of its columns',
    async () => {
      const admin = await serveAdmin(createProject(), { environment: await environment() });
      const owner = await admin.userWith(EVERYTHING);
      async function create(grid, fields) {
        const page = await owner.save(`/admin/${grid}/new`, fields);
        expect(messagesOf(page), grid).toBe('Your changes were saved.');
        return idIn(page);
      }
      const category = await create('catalog/category', { name: 'Tea' });
      await create('catalog/product', { sku: 'A', name: 'Assam', price: 9.5, qty: 0, categoryIds: category });
      await create('catalog/product', { sku: 'B', name: 'Bancha', price: 10, qty: 2.5, isEnabled: 0 });
      await create('catalog_rule/promo_catalog', { name: 'Half', discount_amount: 50 });
      await create('sales_rule/promo_quote', { name: 'Tenth', discount_amount: 10 });
      await create('cms/page', { title: 'Terms' });
      expect((await admin.visitor().get('/assam.html')).text).toContain('$4.75');
      expect((await admin.visitor().get('/terms')).status).toBe(200);

      const products = async (query) => namesIn(await owner.open(`/admin/catalog/product/?${query}`));
      expect(await products('sort=price&dir=desc')).toEqual(['Bancha', 'Assam']);
      for (const query of ['filter.isAvailable=0', 'filter.isEnabled=1', 'to.qty=2', `filter.category=${category}`])
        expect(await products(query), query).toEqual(['Assam']);

      const routes = admin.app.routesOf('adminhtml');
      for (const grid of admin.get('Magento\\Backend\\Model\\Ui\\Components').grids.values()) {
        const address = `/admin/${grid.id.replace(/^\w+/, (id) => routes.frontNameOf(id))}/export/`;
        for (const { id, type, options } of grid.columns) {
          const value = options[0]?.value ?? SAMPLES[type] ?? '1';
          const query = new URLSearchParams({ sort: id, q: 'a', [`filter.${id}`]: value, [`from.${id}`]: value });
          expect((await owner.get(`${address}?${query}`)).status, `${grid.id} ${id}`).toBe(200);
        }
      }
      expect(messagesOf(await owner.run('/admin/catalog/category/', 'delete', [category]))).toBe('Records deleted: 1.');
      expect(admin.logger.diagnostics).toEqual([]);
    },
    240_000,
  );
});
