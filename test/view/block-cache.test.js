import { load } from 'cheerio';
import { beforeAll, describe, expect, it } from 'vitest';
import { contentLayout, controller, frameworkProject, helloModule } from '../support/framework.js';
import { vitrine } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';

const kept = (name, children = '') =>
  `<block name="${name}" class="Acme\\Hello\\Block\\Kept" template="Acme_Hello::${name}.phtml">${children}</block>`;
const shared = (name, children) => kept(name, children).replace('Kept', 'Shared');
const template = (name, body) => ({
  [`view/frontend/templates/${name}.njk`]: `<div id="${name}" data-render="{{ block.count() }}">${body}</div>`,
});

let shop;
let app;

beforeAll(async () => {
  const root = frameworkProject(
    helloModule({
      'Block/Kept.ts': `import { Template } from 'vitrine';
        let renders = 0;
        export default class extends Template {
          count() { return ++renders; }
          load() { this.request.dependencies.tag('loaded'); }
          getCacheKey() { return 'same'; }
        }`,
      'Block/Loader.ts': `import { Block } from 'vitrine';
        export default class extends Block {
          async load() { this.text = this.request.param('q'); }
          render() { return this.text; }
        }`,
      'Block/KeyedLoader.ts': `import Loader from './Loader';
        export default class extends Loader { getCacheKey() { return this.text; } }`,
      'Block/Shared.ts': `import { Template } from 'vitrine';
        let renders = 0;
        export default class extends Template {
          count() { return ++renders; }
          render() { return this.shared('same', () => super.render()); }
        }`,
      'Block/Visitor.ts': `import { Block } from 'vitrine';
        export default class extends Block {
          async load() { this.text = this.request.cookies.get('name'); }
          render() { return this.text; }
        }`,
      'Controller/Own/Index.ts': controller('return Result.page();'),
      'view/frontend/layout/hello_own_index.xml': contentLayout(
        [
          kept('plain'),
          shared('anyone'),
          shared('cookie'),
          shared('parent', '<block name="visitor" cacheable="false" class="Acme\\Hello\\Block\\Visitor"/>'),
        ].join(''),
      ),
      ...template('anyone', '{{ formKey() }}'),
      ...template('cookie', `{{ block.request.cookies.get('name') }}`),
      'view/frontend/layout/hello_index_index.xml': contentLayout(
        [
          kept('plain'),
          kept('reader'),
          kept('parent', '<block name="loader" class="Acme\\Hello\\Block\\Loader"/>'),
          kept('outer', kept('inner')),
          kept('guardian', '<block name="keyed" class="Acme\\Hello\\Block\\KeyedLoader"/>'),
          kept('tagger'),
          kept('decorator'),
        ].join(''),
      ),
      ...template('plain', ''),
      ...template('reader', `{{ block.request.param('q') }}`),
      ...template('parent', '{{ block.getChildHtml() }}'),
      ...template('guardian', '{{ block.getChildHtml() }}'),
      ...template('outer', '{{ block.getChildHtml() }}'),
      ...template('inner', `{{ block.request.param('q') }}`),
      ...template('tagger', `{{ block.request.dependencies.tag('late') }}`),
      ...template('decorator', `{% set added = block.pageConfig.bodyClasses.add('decorated') %}`),
    }),
  );
  await vitrine(root, ['init']);
  await vitrine(root, ['setup:static-content:deploy', '-t', 'Acme/shop']);
  shop = await serveShop(root, { mode: 'production' });
  ({ app } = await openApp(root));
});

const visit = (q) => shop.visitor().get(`/hello?q=${q}`);
const renderOf = (page, name) => page.$(`#${name}`).attr('data-render');

describe('markup under one key', () => {
  it('is shared between pages', async () => {
    expect(renderOf(await visit('a'), 'plain')).toBe(renderOf(await visit('b'), 'plain'));
  });

  it.each(['reader', 'parent', 'guardian', 'outer'])('follows the URL in the block "%s"', async (name) => {
    for (const q of ['c', 'd']) expect((await visit(name + q)).$(`#${name}`).text()).toBe(name + q);
  });

  it('keeps the tags that were noted while rendering', async () => {
    const before = await visit('e');
    const again = await visit('f');
    expect(renderOf(again, 'tagger')).toBe(renderOf(before, 'tagger'));
    expect(again.headers['x-magento-tags']).toContain('late');
    await app.tagLog.record(['late']);
    expect(renderOf(await visit('f'), 'tagger')).not.toBe(renderOf(before, 'tagger'));
  });

  it('goes stale inside other stale markup', async () => {
    const before = await visit('i');
    await app.tagLog.record(['loaded']);
    expect(renderOf(await visit('i'), 'inner')).not.toBe(renderOf(before, 'inner'));
  });

  it('is not kept if it changes the rest of the page', async () => {
    for (const q of ['g', 'h']) expect((await visit(q)).$('body').hasClass('decorated')).toBe(true);
  });
});

describe('a personal page', () => {
  const visitAs = async (name) => {
    const { text } = await shop.visitor().agent.get('/hello/own').set('Cookie', `name=${name}; form_key=${name}`);
    return { $: load(text) };
  };

  it('shares only the markup that asks for it, and without the form key', async () => {
    const [first, second] = [await visitAs('ann'), await visitAs('bob')];
    expect(renderOf(second, 'plain')).not.toBe(renderOf(first, 'plain'));
    expect(renderOf(second, 'anyone')).toBe(renderOf(first, 'anyone'));
    expect(second.$('#anyone').text()).toBe('');
  });

  it.each(['cookie', 'parent'])('keeps the visitor’s data in "%s" from the next', async (block) => {
    for (const name of ['cat', 'dan']) expect((await visitAs(name)).$(`#${block}`).text()).toBe(name);
  });
});
