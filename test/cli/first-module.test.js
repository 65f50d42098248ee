import { expect, it } from 'vitest';
import { XSI } from '../support/framework.js';
import { createProject, moduleFiles, serveProcess, vitrine, writeFiles } from '../support/project.js';
import { visitorOf } from '../support/shop.js';

const NOTES = moduleFiles(
  'Acme_Notes',
  {
    'registration.php': '<?php',
    'etc/frontend/routes.xml': `<config><router id="standard">
      <route id="acme_notes" frontName="notes"><module name="Acme_Notes"/></route>
    </router></config>`,
    'etc/db_schema.xml': `<schema ${XSI}><table name="acme_note" resource="default" engine="InnoDB">
      <column xsi:type="int" name="note_id" unsigned="true" nullable="false" identity="true"/>
      <column xsi:type="varchar" name="title" nullable="false" length="255"/>
      <column xsi:type="timestamp" name="written_at" on_update="false" nullable="false" default="CURRENT_TIMESTAMP"/>
      <constraint xsi:type="primary" referenceId="PRIMARY"><column name="note_id"/></constraint>
    </table></schema>`,
    'etc/di.xml': `<config ${XSI}><type name="Magento\\Framework\\Console\\CommandListInterface"><arguments>
      <argument name="commands" xsi:type="array"><item name="addNote" xsi:type="object">Acme\\Notes\\Console\\Add</item></argument>
    </arguments></type></config>`,
    'etc/events.xml': `<config><event name="catalog_product_save_before">
      <observer name="acme_sign" instance="Acme\\Notes\\Observer\\Sign"/>
    </event></config>`,
    'Console/Add.ts': `import { Database, inject } from 'vitrine';
      export default class Add {
        name = 'notes:add';
        description = 'adds a note';
        arguments = { '<title>': 'its title' };
        private db = inject(Database);
        async execute({ args }) { await this.db.insertInto('acme_note').values({ title: args[0] }).execute(); }
      }`,
    'Observer/Sign.ts': `export default class Sign { execute({ product }) { product.description += '<em>Signed.</em>'; } }`,
    'Controller/Index/Index.ts': `import { Result } from 'vitrine'; export default class Index { execute(): Result { return Result.page(); } }`,
    'Block/Notes.ts': `import { Database, inject, Template } from 'vitrine';
      export default class Notes extends Template {
        private db = inject(Database);
        notes: { title: string }[] = [];
        async load() { this.notes = await this.db.selectFrom('acme_note').selectAll().execute(); }
      }`,
    // Class names copied from web pages often have their backslashes doubled.
    'view/frontend/layout/acme_notes_index_index.xml': `<page><body><referenceContainer name="content">
      <block class="Acme\\\\Notes\\\\Block\\\\Notes" name="notes" template="Acme_Notes::notes.phtml"/>
    </referenceContainer></body></page>`,
    'view/frontend/templates/notes.njk':
      '{% for note in block.notes %}<p class="note">{{ note.title }}</p>{% endfor %}',
  },
  ['Magento_Cms', 'Magento_Catalog'],
);

it('a first module adds a page, a table, a command and an observer to a fresh project', async () => {
  const root = createProject();
  const run = async (...args) => {
    const result = await vitrine(root, args);
    expect(result, result.stderr).toMatchObject({ ok: true });
    return result.stdout;
  };
  await run('init');
  writeFiles(root, { ...NOTES, 'mug.csv': 'sku,product_type,name,price,description\nMUG,simple,Mug,5,<p>Blue.</p>\n' });
  expect(await run('setup:upgrade')).toBe('add table acme_note\n');
  await run('cache:clean');
  expect(await run('module:status')).toMatch(/enabled modules:.*Acme_Notes.*disabled/s);
  await run('notes:add', 'Fish & <chips>');
  await run('catalog:import', `${root}/mug.csv`);

  const server = await serveProcess(root);
  const notes = await visitorOf(server.url).get('/notes');
  expect([notes.$('.note').text(), notes.$('.page-header').length]).toEqual(['Fish & <chips>', 1]);
  expect((await visitorOf(server.url).get('/mug.html')).$('.description em').text()).toBe('Signed.');
  // Tutorials often double the backslashes. That works, and is the only thing to mention.
  expect(server.log.match(/(?:warning|error) {2}\S+/g)).toEqual(['warning  layout/bad-value']);
  expect(server.log).toContain('one backslash between its parts');
});
