import { moduleFiles } from '../support/project.js';

const controller = (members) => `
import { Database, inject, Result } from 'vitrine';
export default class {
  db = inject(Database);
  ${members}
}`;

/** A third party's admin: tools through controllers of its own, as in Magento, and through a declared grid and form. */
export const workshopModule = moduleFiles(
  'Acme_Workshop',
  {
    'etc/db_schema.xml': `<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><table name="acme_tool">
      <column xsi:type="int" name="id" identity="true"/>
      <column xsi:type="text" name="name"/>
      <column xsi:type="text" name="price"/>
      <column xsi:type="int" name="is_active" default="1"/>
      <column xsi:type="timestamp" name="bought_at"/>
    </table></schema>`,
    'etc/acl.xml': `<config><acl><resources><resource id="Magento_Backend::admin">
      <resource id="Acme_Workshop::menu" title="Workshop">
        <resource id="Acme_Workshop::tools" title="Tools">
          <resource id="Acme_Workshop::tool_save" title="Save"/>
          <resource id="Acme_Workshop::tool_delete" title="Delete"/>
        </resource>
        <resource id="Acme_Workshop::config" title="Settings"/>
      </resource>
    </resource></resources></acl></config>`,
    'etc/adminhtml/routes.xml': `<config><router id="admin">
      <route id="acme_workshop" frontName="workshop"><module name="Acme_Workshop" before="Magento_Backend"/></route>
    </router></config>`,
    'etc/adminhtml/menu.xml': `<config><menu>
      <add id="Acme_Workshop::menu" title="Workshop" module="Acme_Workshop" sortOrder="100" resource="Acme_Workshop::menu"/>
      <add id="Acme_Workshop::bench" title="Bench" parent="Acme_Workshop::menu" sortOrder="10"
           action="acme_workshop/bench/index" resource="Acme_Workshop::tools"/>
      <add id="Acme_Workshop::tools" title="Gear" parent="Acme_Workshop::menu" sortOrder="20"
           action="acme_workshop/tool" resource="Acme_Workshop::tools"/>
      <update id="Acme_Workshop::tools" title="Tools"/>
      <add id="Acme_Workshop::old" title="Old" action="acme_workshop/old" resource="Acme_Workshop::tools"/>
      <remove id="Acme_Workshop::old"/>
    </menu></config>`,
    'view/adminhtml/layout/acme_workshop_bench_index.xml': `<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><body>
      <referenceContainer name="content">
        <block name="bench.tools" class="Magento\\Backend\\Block\\Grid"><arguments>
          <argument name="grid" xsi:type="string">acme_workshop/tool</argument>
          <argument name="query" xsi:type="string">q={name}</argument>
        </arguments></block>
        <block name="bench.sweep" class="Magento\\Framework\\View\\Element\\Text" aclResource="Acme_Workshop::tool_delete">
          <arguments><argument name="text" xsi:type="string">Sweep the bench</argument></arguments>
        </block>
      </referenceContainer>
    </body></page>`,
    'Controller/Adminhtml/Bench/Index.ts': controller(`
      aclResource = 'Acme_Workshop::tools';
      execute() { return Result.page({ title: 'Bench' }); }`),
    'Controller/Adminhtml/Bench/Search.ts': controller(`
      aclResource = 'Acme_Workshop::tools';
      methods = ['GET', 'POST'];
      isAllowed(request) { return !request.param('retired') || request.isAllowed('Acme_Workshop::config'); }
      async execute(request) {
        const like = '%' + (request.param('searchKey') ?? '') + '%';
        const options = await this.db.selectFrom('acme_tool').select('name as label').where('name', 'like', like).execute();
        return Result.json({ options, total: options.length });
      }`),
    'Controller/Adminhtml/Bench/Save.ts': controller(`
      aclResource = 'Acme_Workshop::tool_save';
      methods = ['POST'];
      async execute(request) {
        await this.db.insertInto('acme_tool').values({ name: request.param('name') }).execute();
        request.messages.add('success', 'The tool is on the bench.');
        return Result.redirect(request.url('acme_workshop/bench'));
      }`),
    'Controller/Adminhtml/Bench/MassDelete.ts': controller(`
      aclResource = 'Acme_Workshop::tool_delete';
      methods = ['POST'];
      async execute(request) {
        const { numDeletedRows } = await this.db.deleteFrom('acme_tool').where('name', 'in', request.form.getAll('selected')).executeTakeFirst();
        request.messages.add('success', request.translate('%1 thrown away.', numDeletedRows));
        return Result.redirect(request.url('acme_workshop/bench'));
      }`),
    'Controller/Adminhtml/Bench/Forgotten.ts': controller(`execute() { return Result.raw('secret'); }`),
    'etc/adminhtml/ui.xml': `<config>
      <grid id="acme_workshop/tool" title="Tools" resource="Acme_Workshop::tools" provider="Acme\\Workshop\\Model\\Tools">
        <column id="name" label="Name" searchable="true" editable="true"/>
        <column id="price" label="Price" type="price" editable="true"/>
        <column id="is_active" label="Status" type="select" source="Magento\\Backend\\Model\\Source\\Status"/>
        <column id="bought_at" label="Bought" type="datetime"/>
        <action id="delete" label="Delete" confirm="Delete %1?" done="Deleted %1." resource="Acme_Workshop::tool_delete"/>
      </grid>
      <form id="acme_workshop/tool" title="%name" newTitle="Add Tool" resource="Acme_Workshop::tool_save" provider="Acme\\Workshop\\Model\\Tools">
        <fieldset id="main">
          <field id="name" label="Name" required="true"/>
          <field id="price" label="Price" type="price"/>
          <field id="is_active" label="Active" type="checkbox" default="1"/>
        </fieldset>
        <action id="delete" label="Delete" if="!is_active" resource="Acme_Workshop::tool_delete"/>
      </form>
    </config>`,
    'Model/Tools.ts': `
      import { numericId } from 'Vitrine_ServiceContract/Model/admin';
      import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
      import { search } from 'Vitrine_ServiceContract/Model/search';
      import { Database, inject } from 'vitrine';
      export default class Tools {
        db = inject(Database);
        rows = this.db.selectFrom('acme_tool').selectAll();
        getList(_request, criteria) {
          return search(this.rows, criteria, { id: 'number', name: 'text', price: 'number', is_active: 'number', bought_at: 'text' });
        }
        load(_request, id) { return this.rows.where('id', '=', numericId(id)).executeTakeFirst(); }
        async save(_request, { id, values: { name, price, is_active } }) {
          if (name === 'Sword') throw new ServiceError('input', 'A %name is no tool.', { name }, 'name');
          const row = { name, price: price || null, is_active: Number(is_active) };
          const write = id ? this.db.updateTable('acme_tool').set(row).where('id', '=', numericId(id)) : this.db.insertInto('acme_tool').values(row);
          return (await write.returning('id').executeTakeFirst()).id;
        }
        async delete(_request, ids) { await this.db.deleteFrom('acme_tool').where('id', 'in', ids.map(numericId)).execute(); }
      }`,
  },
  ['Vitrine_ServiceContract'],
);
