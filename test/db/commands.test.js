import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readWhitelist } from '../../src/db/schema/whitelist';
import { Project } from '../../src/project/project';
import { startCommand } from '../queue/support.js';
import { createProject, moduleFiles, refusal, vitrine, writeFiles } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';
import { column, key, schemaFiles, table } from './support.js';

const NOW = 'nullable="false" default="CURRENT_TIMESTAMP"';
const WHITELIST = 'app/code/Acme/Care/etc/db_schema_whitelist.json';

const careNotes = (...more) =>
  schemaFiles(
    'Acme_Care',
    table('acme_care', [
      column('entity_id', 'int', 'unsigned="true" nullable="false" identity="true"'),
      column('product_id', 'int', 'unsigned="true" nullable="false"'),
      column('creation_time', 'timestamp', NOW),
      column('update_time', 'timestamp', `${NOW} on_update="true"`),
      key('primary', 'PRIMARY', 'entity_id'),
      '<constraint xsi:type="foreign" referenceId="ACME_CARE_PRODUCT" table="acme_care" column="product_id" referenceTable="catalog_product" referenceColumn="product_id" onDelete="CASCADE"/>',
      ...more,
    ]),
  );

const ADD_FINISH = moduleFiles('Acme_Care', {
  'Setup/Patch/Data/AddFinish.ts': `import AttributeSetup from 'Magento_Catalog/Model/AttributeSetup';
    import { inject } from 'vitrine';
    export default class AddFinish {
      attributes = inject(AttributeSetup);
      apply(transaction) {
        return this.attributes.addAttribute(transaction, 'finish', { label: 'Surface', options: ['Matt', 'Gloss'] });
      }
    }`,
});

it('a module adds a table beside the products and an attribute, and later drops a column', async () => {
  const root = createProject();
  const run = async (...args) => {
    const { ok, stdout, stderr } = await vitrine(root, args);
    return ok ? stdout : `failed: ${stderr}`;
  };
  const status = async () => (await startCommand(root, ['setup:db:status']).exit)[0];
  await run('init');
  writeFiles(root, { ...careNotes(column('advice', 'text')), ...ADD_FINISH });
  const steps = 'add table acme_care\napply patch Acme\\Care\\Setup\\Patch\\Data\\AddFinish\n';
  expect(await run('setup:upgrade', '--dry-run')).toBe(`${steps}Nothing was changed, since this is a dry run.\n`);
  expect(await status()).toBe(2);
  expect(await run('setup:upgrade')).toBe(steps);
  expect(await status()).toBe(0);

  writeFiles(root, { 'mug.csv': 'sku,name,price,additional_attributes\nmug,Mug,5,finish=Gloss\n' });
  await run('catalog:import', join(root, 'mug.csv'));
  const page = await (await serveShop(root)).visitor().get('/mug.html');
  expect(page.$('main').text()).toMatch(/Surface\s*Gloss/);
  const { db } = (await openApp(root)).app;
  await db.insertInto('acme_care').values({ product_id: 1, advice: 'Wash by hand.' }).execute();

  await run('setup:db-declaration:generate-whitelist', '--module-name=Acme_Care');
  writeFiles(root, careNotes());
  expect(await run('setup:db-declaration:generate-whitelist')).toBe(`Wrote ${WHITELIST}.\n`);
  expect(JSON.parse(readFileSync(join(root, WHITELIST)))).toEqual({
    acme_care: {
      column: { entity_id: true, product_id: true, creation_time: true, update_time: true, advice: true },
      constraint: { PRIMARY: true, ACME_CARE_PRODUCT: true },
    },
  });
  expect(await run('setup:upgrade')).toMatch(/^failed: .*acme_care.advice would lose data/s);
  expect(await run('setup:upgrade', '--allow-data-loss')).toBe('drop column acme_care.advice\n');
  expect(await db.selectFrom('acme_care').select('product_id').execute()).toEqual([{ product_id: 1 }]);
});

it.each(['{"t":\n{"columns": {}}}', '{"t": {"column":\n{"a": "yes"}}}', '{"t":\n["a"]}'])(
  'a mistake in a whitelist names its line: %j',
  async (json) => {
    const root = createProject({ ...careNotes(), [WHITELIST]: json });
    expect(await refusal(() => readWhitelist(new Project(root)))).toMatchObject({
      code: 'schema/bad-whitelist',
      line: 2,
    });
  },
);
