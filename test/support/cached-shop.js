import { contentLayout, controller, frameworkProject, helloModule } from './framework.js';
import { vitrine } from './project.js';

/** A deployed project whose page /hello shows how often it was loaded and rendered, and reads what its query says. */
export async function countingProject(files = {}) {
  const root = frameworkProject({
    ...helloModule({
      'Controller/Group/Join.ts': controller(
        `request.vary.set('customer_group', request.param('id')); return Result.raw('');`,
      ),
      'Controller/Index/Slow.ts': controller(
        `await new Promise((done) => setTimeout(done, 600)); return Result.raw('finished');`,
      ),
      'Controller/Index/Client.ts': controller('return Result.json([request.address, request.formKey]);'),
      'Block/Counter.ts': `import { Template } from 'vitrine';
        const counts = { loads: 0, renders: 0 };
        export default class extends Template {
          async load() {
            const { query, dependencies, cookies } = this.request;
            this.loads = ++counts.loads;
            dependencies.tag('thing');
            if (query.has('until')) dependencies.expireAt(Number(query.get('until')));
            if (query.has('cookie')) this.personal = cookies.get('name');
            if (query.has('header')) this.personal = this.request.header('host');
            await new Promise((done) => setTimeout(done, 20));
            if (query.has('fail')) throw new Error('no');
          }
          countRender() { return ++counts.renders; }
          getCacheKey() { return this.name === 'kept' ? 'same' : undefined; }
        }`,
      'view/frontend/layout/hello_index_index.xml': contentLayout(`
        <block name="counter" class="Acme\\Hello\\Block\\Counter" template="counter.phtml"/>
        <block name="kept" class="Acme\\Hello\\Block\\Counter" template="kept.phtml"/>`),
      'view/frontend/templates/counter.njk': `<b>{{ block.loads }}</b><q>{{ block.request.query }}</q>${'padding '.repeat(200)}`,
      'view/frontend/templates/kept.njk': `<i>{{ block.countRender() }}</i><u>{{ block.personal }}{{ block.request.vary.get('customer_group') }}</u>`,
      'view/frontend/web/a.txt': 'a',
    }),
    ...files,
  });
  await vitrine(root, ['init']);
  await vitrine(root, ['setup:static-content:deploy', '-t', 'Acme/shop']);
  return root;
}

export const cacheState = (response) => response.headers['x-magento-cache-debug'];
