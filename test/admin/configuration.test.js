import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { ConfigWriter, Encryptor } from '../../src/index';
import { createProject, moduleFiles } from '../support/project.js';
import { EVERYTHING, messagesOf, serveAdmin, textsOf } from './support.js';

const SHOWN = 'showInDefault="1" showInWebsite="1" showInStore="1"';
const field = (id, type, inner = '', shown = SHOWN) =>
  `<field id="${id}" type="${type}" ${shown}><label>The ${id}</label>${inner}</field>`;

const root = createProject({
  'app/etc/config.json': JSON.stringify({
    stores: { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'eu' } },
  }),
  ...moduleFiles('Acme_Kiln', {
    'etc/config.xml':
      '<config><default><kiln><oven><motto>Hot</motto><heat>900</heat></oven></kiln></default></config>',
    'etc/acl.xml': `<config><acl><resources><resource id="Magento_Backend::admin">
      <resource id="Acme_Kiln::config" title="Kiln"/></resource></resources></acl></config>`,
    'etc/adminhtml/menu.xml': `<config><menu><add id="Acme_Kiln::config" title="Kiln"
      action="adminhtml/system_config/edit/section/kiln" resource="Acme_Kiln::config"/></menu></config>`,
    'etc/adminhtml/system.xml': `<config><system>
      <section id="kiln" ${SHOWN}><label>Kiln</label><tab>general</tab><resource>Acme_Kiln::config</resource>
        <group id="oven" ${SHOWN}><label>Oven</label>
          ${field('motto', 'text')}
          ${field('heat', 'text', '<validate>required-entry digits-range-100-1300</validate>', 'showInDefault="1"')}
          ${field('fuel', 'text')}
          ${field('lit', 'select', '<source_model>Magento\\Config\\Model\\Config\\Source\\Yesno</source_model>')}
          ${field('glazes', 'multiselect', '<option id="ash" label="Ash"/><option id="salt" label="Salt"/>')}
          ${field('key', 'obscure')}
          ${field('pin', 'text', '<backend_model>Magento\\Config\\Model\\Config\\Backend\\Encrypted</backend_model>')}
          ${field('photo', 'image')}
          <group id="door" ${SHOWN}>${field('colour', 'text')}</group>
        </group></section>
      <section id="unguarded" ${SHOWN}><tab>general</tab><group id="a" ${SHOWN}>${field('b', 'text')}</group></section>
    </system></config>`,
  }),
});
const environment = { CONFIG__DEFAULT__KILN__OVEN__FUEL: 'Wood', CONFIG__DEFAULT__KILN__OVEN__PIN: 'pin-4711' };

const urlOf = (section, scope = '') => `/admin/admin/system_config/edit/section/${section}/${scope}`;
const KILN = urlOf('kiln');
const GERMAN = urlOf('kiln', 'store/de/');
const MOTTO = 'kiln/oven/motto';
let admin;
let owner;

const rows = () => admin.app.db.selectFrom('core_config_data').selectAll().orderBy('path').execute();
const stored = async () => (await rows()).map((row) => `${row.scope_code || row.scope} ${row.path}=${row.value}`);
const ticked = ({ $ }) => [...$('[name=inherit]:checked')].map((box) => box.attribs.value);
const inputOf = ({ $ }, path) => $(`[name="${path}"]`);

beforeAll(async () => {
  admin = await serveAdmin(root, { environment });
  owner = await admin.userWith(EVERYTHING);
});
beforeEach(async () => {
  for (const row of await rows()) await admin.get(ConfigWriter).delete({ ...row, code: row.scope_code });
});

describe('a section', () => {
  it('stores only what was changed, and gives the default back', async () => {
    const stale = await owner.get(KILN);
    await owner.save(KILN, { 'kiln/oven/glazes': ['salt', 'ash'], 'kiln/oven/door/colour': 'Red' });
    const page = await owner.save(stale, { [MOTTO]: '"><b>Hotter' });
    expect(await stored()).toEqual([
      'default kiln/oven/door/colour=Red',
      'default kiln/oven/glazes=ash,salt',
      'default kiln/oven/motto="><b>Hotter',
    ]);
    expect(inputOf(page, MOTTO).val()).toBe('"><b>Hotter');
    expect(inputOf(await owner.save(page, { inherit: MOTTO }), MOTTO).val()).toBe('Hot');
    expect(await stored()).toHaveLength(2);
  });

  it('inherits from the website, until a value is typed or the box is cleared', async () => {
    await owner.save(urlOf('kiln', 'website/eu/'), { [MOTTO]: 'Heiß' });
    let page = await owner.get(GERMAN);
    expect([inputOf(page, MOTTO).val(), ticked(page).includes(MOTTO)]).toEqual(['Heiß', true]);
    page = await owner.save(page, { inherit: ticked(page).filter((path) => path !== MOTTO) });
    expect((await stored()).sort()).toEqual(['de kiln/oven/motto=Heiß', 'eu kiln/oven/motto=Heiß']);
    expect(textsOf(await owner.get(KILN), '.field .note')).toContain('Set differently in Website: eu.');
    await owner.save(page, { inherit: [...ticked(page), MOTTO] });
    expect(await stored()).toEqual(['eu kiln/oven/motto=Heiß']);
  });

  it('takes no value for a scope in which the field is not shown, or that does not exist', async () => {
    const seen = `${(await owner.get(GERMAN)).$('[name=seen]').val()}&kiln/oven/heat=x`;
    await owner.save(GERMAN, { seen, 'kiln/oven/heat': '200' });
    expect(await stored()).toEqual([]);
    for (const url of [urlOf('kiln', 'store/fr/'), urlOf('kiln', 'website/de/'), urlOf('none')])
      expect((await owner.get(url)).status).toBe(404);
  });

  it('saves nothing if one value is wrong, and forgets nothing that was entered', async () => {
    await owner.save(KILN, { [MOTTO]: 'Own' });
    const wrong = { 'kiln/oven/heat': '5000', 'kiln/oven/lit': 'maybe' };
    const page = await owner.save(KILN, { ...wrong, 'kiln/oven/door/colour': 'Red', inherit: MOTTO });
    expect(textsOf(page, '.field-error')).toEqual(['Enter 1300 or less.', 'Choose one of the options.']);
    expect(await stored()).toEqual(['default kiln/oven/motto=Own']);
    await owner.save(page, { 'kiln/oven/heat': '900', 'kiln/oven/lit': '0' });
    expect(await stored()).toEqual(['default kiln/oven/door/colour=Red']);
  });

  it('locks what the environment sets, in that scope alone', async () => {
    const page = await owner.save(KILN, { 'kiln/oven/fuel': 'Gas' });
    expect(inputOf(page, 'kiln/oven/fuel').attr()).toMatchObject({ value: 'Wood', disabled: expect.any(String) });
    expect(page.text).toContain('Locked by the environment variable CONFIG__DEFAULT__KILN__OVEN__FUEL.');
    await owner.save(GERMAN, { 'kiln/oven/fuel': 'Gas' });
    expect(await stored()).toEqual(['de kiln/oven/fuel=Gas']);
  });

  it('encrypts a secret, keeps it through other changes, and never shows it', async () => {
    const refused = await owner.save(KILN, { 'kiln/oven/key': ' s3cret', 'kiln/oven/heat': '' });
    const saved = await owner.save(KILN, { 'kiln/oven/key': ' s3cret' });
    const again = await owner.save(saved, { [MOTTO]: 'New' });
    const [{ value }] = await rows();
    expect(admin.get(Encryptor).decrypt(value)).toBe(' s3cret');
    for (const { text } of [refused, saved, again, await owner.get(GERMAN)])
      for (const secret of ['s3cret', value, 'pin-4711']) expect(text).not.toContain(secret);
    await owner.save(again, { inherit: 'kiln/oven/key' });
    expect(await stored()).toEqual(['default kiln/oven/motto=New']);
  });

  it('opens only for a role with its resource', async () => {
    const potter = await admin.userWith(['Acme_Kiln::config']);
    const page = await potter.open('/admin');
    expect([textsOf(page, 'h1'), textsOf(page, '.config-sections a')]).toEqual([['Kiln'], ['Kiln']]);
    const clerk = await admin.userWith(['Magento_Config::config', 'Magento_Config::web']);
    expect(textsOf(await clerk.open('/admin'), '.config-tiles strong')).toEqual(['Web']);
    const fields = { form_key: await clerk.formKey(), section: 'web', seen: `${MOTTO}=x`, [MOTTO]: 'Mine' };
    expect([(await clerk.get(KILN)).status, (await clerk.post(KILN, fields)).status]).toEqual([403, 403]);
    expect(await stored()).toEqual([]);
  });

  it('is left out, like a field, if it is misdeclared, and the log has the line', async () => {
    expect((await owner.get(urlOf('unguarded'))).status).toBe(404);
    expect(admin.logger.diagnostics.slice(0, 2)).toMatchObject([
      { message: 'A setting cannot be of type "image".', line: 11 },
      { message: 'The section "unguarded" has no <resource>.', line: 14 },
    ]);
  });
});

describe('the bundled settings', () => {
  const sections = () => admin.get('Magento\\Config\\Model\\Structure').tabs.flatMap((tab) => tab.sections);
  const paths = () =>
    sections().flatMap(({ groups }) => groups.flatMap(({ settings }) => settings.map(({ path }) => path)));

  it('store nothing when a page is saved as it is, and name resources that exist', async () => {
    for (const { id } of sections())
      for (const scope of ['', 'store/de/'])
        expect(messagesOf(await owner.save(urlOf(id, scope))), id).toBe('Your changes were saved.');
    expect(await stored()).toEqual([]);
  });

  it('include every base-price setting, and no path twice', () => {
    const declared = [...admin.app.config.values().keys()].filter((path) => path.startsWith('baseprice/'));
    expect(declared).toHaveLength(10);
    expect(paths()).toEqual(expect.arrayContaining(declared));
    expect(paths()).toEqual([...new Set(paths())]);
  });

  it('change one store’s theme on its next page', async () => {
    const themeAt = async (path) => /frontend\/(\w+\/\w+)/.exec((await admin.visitor().get(path)).text)[1];
    expect(await themeAt('/de/')).toBe('Vitrine/atelier');
    const page = await owner.save(urlOf('design', 'store/de/'), { 'design/theme/theme_id': 'Vitrine/blank' });
    expect([await themeAt('/de/'), await themeAt('/')]).toEqual(['Vitrine/blank', 'Vitrine/atelier']);
    expect(inputOf(page, 'design/theme/theme_id').text()).not.toContain('Vitrine/admin');
  });

  it.each([
    ['design', 'design/theme/theme_id', '', 'Choose one of the options.'],
    ['web', 'web/unsecure/base_url', 'shop.example', 'Enter an address such as'],
    ['catalog', 'catalog/frontend/grid_per_page_values', '12, many', 'Enter numbers from 1 to 200'],
    ['catalog', 'catalog/seo/product_url_suffix', '?a', 'Enter a suffix'],
    ['system', 'system/async_events/allowed_networks', '10.0.0.0/8 intranet', '"intranet" is not an IP address'],
    ['admin', 'admin/url/custom_path', 'checkout', 'the storefront uses it'],
  ])('in %s refuse %s = "%s"', async (section, path, value, reason) => {
    const page = await owner.save(urlOf(section), { [path]: value });
    expect([textsOf(page, '.field-error'), await stored()]).toEqual([[expect.stringContaining(reason)], []]);
  });

  it('follow the admin to a new address and back', async () => {
    const moved = await owner.save(urlOf('admin'), { 'admin/url/custom_path': 'office' });
    expect([moved.status, moved.req.path]).toEqual([200, urlOf('admin').replace('admin', 'office')]);
    const back = await owner.save(moved, { inherit: 'admin/url/custom_path' });
    expect([back.status, back.req.path]).toEqual([200, urlOf('admin')]);
  });

  it('can turn the admin German', async () => {
    const page = await owner.save(urlOf('general'), { 'general/locale/code': 'de_DE' });
    expect(textsOf(page, '.field > label')).toContain('Zeitzone');
    expect(inputOf(page, 'general/locale/code').find(':selected').text()).toBe('Deutsch (Deutschland)');
  });
});
