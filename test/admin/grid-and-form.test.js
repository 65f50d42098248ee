import { parse } from 'csv-parse/sync';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { createProject, moduleFiles, refusal } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { EVERYTHING, messagesOf, namesIn, serveAdmin, textsOf } from './support.js';
import { workshopModule } from './workshop-module.js';

const GRID = '/admin/workshop/tool/';
const ODD_NAMES = ['=HYPERLINK("x")', '<b>50% "off", or more</b>'];
let admin;
let owner;

const tools = () => admin.app.db.selectFrom('acme_tool').selectAll().orderBy('id').execute();
const namesAt = async (query) => namesIn(await owner.get(`${GRID}?${query}`));

beforeAll(async () => {
  const environment = { CONFIG__DEFAULT__GENERAL__LOCALE__TIMEZONE: 'Europe/Berlin' };
  admin = await serveAdmin(createProject(workshopModule), { environment });
  owner = await admin.userWith(EVERYTHING);
});

beforeEach(async () => {
  const rows = Array.from({ length: 45 }, (_, index) => ({
    id: index + 1,
    name: ODD_NAMES[index - 43] ?? `Tool ${index + 1}`,
    price: String(index + 1.5),
    is_active: index < 40 ? 1 : 0,
    bought_at: index ? null : '2030-06-30 22:30:00',
  }));
  await admin.app.db.deleteFrom('acme_tool').execute();
  await admin.app.db.insertInto('acme_tool').values(rows).execute();
});

describe('the grid', () => {
  it('pages, and keeps its order from page to page', async () => {
    const first = await owner.get(`${GRID}?sort=price&dir=desc`);
    const second = await owner.get(first.$('[rel=next]').attr('href'));
    expect(namesIn(first).slice(0, 3)).toEqual([...ODD_NAMES.toReversed(), 'Tool 43']);
    expect(namesIn(second)[0]).toBe('Tool 25');
    expect(textsOf(second, '.pager > span')[0]).toBe('21–40 of 45');
    expect(await namesAt('p=999')).toHaveLength(5);
  });

  it('searches and filters, taking wildcards as text and days by the store’s clock', async () => {
    expect(await namesAt('q=%25')).toEqual([ODD_NAMES[1]]);
    expect(await namesAt('q=3+TOOL&filter.is_active=0')).toEqual(['Tool 43']);
    expect(await namesAt('from.price=9.5&to.price=11')).toEqual(['Tool 9', 'Tool 10']);
    expect(await namesAt('from.bought_at=2030-07-01&to.bought_at=2030-07-01')).toEqual(['Tool 1']);
    expect(await namesAt('to.bought_at=2030-06-30')).toEqual([]);
  });

  it('says which filters it does not understand', async () => {
    const page = await owner.get(`${GRID}?from.price=ten&filter.is_active=maybe&sort=nothing&p=-1&limit=1e9&q=%00`);
    expect(namesIn(page)).toHaveLength(20);
    expect(textsOf(page, '.chips li')).toEqual(['Price: ten – … (not understood)', 'Status: maybe (not understood)']);
  });

  it('treats a list in memory alike', async () => {
    const page = await owner.get('/admin/admin/cache/?filter.id=L_&sort=id&dir=desc');
    expect(textsOf(page, 'tbody td:nth-child(2)')).toEqual(['full_page']);
  });

  it('exports all that it finds, with formulas as text', async () => {
    const { text, headers } = await owner.get(`${GRID}export/?filter.is_active=0&sort=price&dir=desc`);
    expect(headers['content-disposition']).toContain('attachment');
    expect(parse(text, { bom: true }).slice(0, 3)).toEqual([
      ['Name', 'Price', 'Status', 'Bought'],
      [ODD_NAMES[1], '45.5', 'Inactive', ''],
      [`'${ODD_NAMES[0]}`, '44.5', 'Inactive', ''],
    ]);
    expect(parse((await owner.get(`${GRID}export/`)).text, { bom: true })).toHaveLength(46);
  });

  it('asks before an action, which takes the selected rows or all that were found', async () => {
    const question = await owner.submit(GRID, '#grid-form', { run: 'delete', ids: [1, 2] });
    expect(textsOf(question, 'main form p')).toEqual(['Delete 2?']);
    expect(await tools()).toHaveLength(45);
    expect(messagesOf(await owner.submit(question, 'main form', { confirmed: 1 }))).toBe('Deleted 2.');
    expect(messagesOf(await owner.run(`${GRID}?filter.is_active=1`, 'delete'))).toBe('Deleted 38.');
    expect((await tools()).map(({ id }) => id)).toEqual([41, 42, 43, 44, 45]);
  });

  it('offers and runs only what the role may do', async () => {
    const clerk = await admin.userWith(['Acme_Workshop::tools']);
    expect(textsOf(await clerk.get(GRID), '.page-actions a, .grid-actions button')).toEqual(['Export CSV']);
    expect((await clerk.submit(GRID, '#grid-form', { run: 'delete', ids: 1, confirmed: 1 })).status).toBe(403);
    expect((await owner.submit(GRID, '#grid-form', { run: 'save', ids: 1 })).status).toBe(404);
  });

  it('saves the rows edited in place, and shows the refused ones as typed', async () => {
    const edits = { 'items[1][price]': '7.25', 'items[2][price]': '-1', 'items[3][name]': 'Sword' };
    const page = await owner.submit(`${GRID}?edit=1`, '#grid-form', edits);
    expect(textsOf(page, '.row-error')).toEqual(['Price: Enter 0 or more.', 'A Sword is no tool.']);
    expect(page.$('[name="items[3][name]"]').val()).toBe('Sword');
    expect((await tools()).slice(0, 2).map(({ price }) => price)).toEqual(['7.25', '2.5']);
    const mended = await owner.submit(page, '#grid-form', { 'items[2][price]': '1', 'items[3][name]': 'Saw' });
    expect(messagesOf(mended)).toBe('Records changed: 2.');
  });
});

describe('the form', () => {
  it('names each mistake, keeps what was typed, and then creates', async () => {
    const refused = await owner.save(`${GRID}new`, { name: ' ', price: '1,5', is_active: undefined });
    expect(refused.status).toBe(422);
    expect(textsOf(refused, '.message li')).toEqual(['Name: Enter a value.', 'Price: Enter a number such as 12.5.']);
    const page = await owner.save(refused, { name: ODD_NAMES[1], price: '1.50' });
    expect(textsOf(page, 'h1')).toEqual([ODD_NAMES[1]]);
    expect((await tools()).at(-1)).toMatchObject({ name: ODD_NAMES[1], price: '1.5', is_active: 0 });
  });

  it('saves only what was changed, also after a refusal', async () => {
    const stale = await owner.get(`${GRID}edit/id/1`);
    await owner.save(`${GRID}edit/id/1`, { price: '99' });
    await owner.save(await owner.save(stale, { name: 'Sword' }), { name: 'Plane' });
    expect((await tools())[0]).toMatchObject({ name: 'Plane', price: '99' });
  });

  it('runs an action only while its condition holds', async () => {
    const fields = { form_key: await owner.formKey(), run: 'delete' };
    await owner.post(`${GRID}action/id/1`, fields);
    expect((await owner.post(`${GRID}action/id/45`, fields)).headers.location).toBe(GRID);
    expect((await tools()).map(({ id }) => id)).toEqual(Array.from({ length: 44 }, (_, index) => index + 1));
  });

  it.each(['999', 'x', '1e0', ''])('has no record "%s"', async (id) => {
    expect((await owner.get(`${GRID}edit/id/${id}`)).status).toBe(404);
  });
});

it('refuses a misspelt declaration with its line', async () => {
  const ui = '<config><grid id="adminhtml/user">\n<column id="email" editible="true"/></grid></config>';
  const { get } = await openApp(createProject(moduleFiles('Acme_Typo', { 'etc/adminhtml/ui.xml': ui })), {
    area: 'adminhtml',
  });
  expect(await refusal(() => get('Magento\\Backend\\Model\\Ui\\Components'))).toMatchObject({
    line: 2,
    remedy: expect.stringContaining('editable'),
  });
});
