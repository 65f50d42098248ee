import { expect, it } from 'vitest';
import { createProject, serveProcess } from '../support/project.js';
import { LOOP_FILES, MODULE } from './changes.js';

// In a process of its own, because Vitest keeps longer stacks than Node.
it('a failed query is reported at the line of the module that made it', async () => {
  const root = createProject({
    ...LOOP_FILES,
    [`${MODULE}/Block/Word.ts`]: `import { Database, inject, Template } from 'vitrine';
      export default class extends Template {
        db = inject(Database);
        async load() { await this.db.selectFrom('core_flag').select('nothing').executeTakeFirstOrThrow(); }
      }`,
  });
  const { url } = await serveProcess(root);
  expect(await (await fetch(url)).text()).toContain(`${MODULE}/Block/Word.ts:4:`);
});
