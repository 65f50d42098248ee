import { XSI } from '../support/framework.js';
import { moduleFiles } from '../support/project.js';

const route = (method, url, operation, resource) => `<route url="${url}" method="${method}">
  <service class="Acme\\Notes\\Api\\NoteRepositoryInterface" method="${operation}"/>
  <resources><resource ref="${resource}"/></resources></route>`;

/** A whole service contract: table, repository, ACL resource and routes. */
export const NOTES = moduleFiles(
  'Acme_Notes',
  {
    'etc/db_schema.xml': `<schema ${XSI}><table name="acme_note">
      <column xsi:type="int" name="id" identity="true" nullable="false"/>
      <column xsi:type="text" name="text" nullable="false"/>
      <column xsi:type="int" name="stars" nullable="true"/>
      <constraint xsi:type="primary" referenceId="PRIMARY"><column name="id"/></constraint></table></schema>`,
    'etc/acl.xml': `<config><acl><resources><resource id="Magento_Backend::admin">
      <resource id="Acme_Notes::manage" title="Notes"/></resource></resources></acl></config>`,
    'etc/di.xml':
      '<config><preference for="Acme\\Notes\\Api\\NoteRepositoryInterface" type="Acme\\Notes\\Model\\NoteRepository"/></config>',
    'etc/webapi.xml': `<routes>
      ${route('GET', '/V1/notes/:id', 'getById', 'anonymous')}
      ${route('GET', '/V1/notes/search', 'getList', 'Acme_Notes::manage')}
      ${route('POST', '/V1/notes', 'save', 'Acme_Notes::manage')}</routes>`,
    'Api/NoteRepositoryInterface.ts': `
      import { integer, label, record } from 'Vitrine_ServiceContract/Model/fields';
      import { searchCriteria, searchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
      import { z } from 'zod';
      const note = z.object({ id: z.int(), text: z.string(), stars: z.int().nullable() });
      export const operations = {
        getById: { summary: 'Get a note', input: z.object({ id: integer }), output: note },
        getList: { summary: 'Find notes', input: z.object({ searchCriteria }), output: searchResults(note) },
        save: { summary: 'Add a note', input: z.object({ note: record({ text: label, stars: integer.optional() }) }), output: note },
      };`,
    'Model/NoteRepository.ts': `
      import { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
      import { search } from 'Vitrine_ServiceContract/Model/search';
      import { Database, inject } from 'vitrine';
      import { operations } from '../Api/NoteRepositoryInterface';
      export default class NoteRepository {
        operations = operations;
        db = inject(Database);
        notes = this.db.selectFrom('acme_note').selectAll();
        getById(_request, { id }) {
          return this.notes.where('id', '=', id).executeTakeFirstOrThrow(() => noSuchEntity('id', id));
        }
        getList(_request, { searchCriteria }) {
          return search(this.notes, searchCriteria, { id: 'number', text: 'text', stars: 'number' });
        }
        save(_request, { note }) {
          return this.db.insertInto('acme_note').values(note).returningAll().executeTakeFirstOrThrow();
        }
      }`,
  },
  ['Vitrine_ServiceContract'],
);
