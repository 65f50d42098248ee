import { beforeAll, describe, expect, it } from 'vitest';
import { PasswordHasher } from '../../src/app/password-hasher';
import { Request } from '../../src/app/request';
import { DATABASES } from '../backends/services.js';
import { createProject, moduleFiles, refusal, vitrine } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { CHEAP_HASHES, PASSWORD } from './support.js';

const acl = (resources) => `<config><acl><resources>${resources}</resources></acl></config>`;
const person = (username, more) => ({
  username,
  email: `${username}@example.com`,
  firstname: '',
  lastname: '',
  isActive: true,
  password: PASSWORD,
  ...more,
});

it('salts hashes, and verifies only the right password', async () => {
  const hasher = new PasswordHasher();
  const [first, second] = await Promise.all([hasher.hash('caf\u00e9'), hasher.hash('caf\u00e9')]);
  expect(first).not.toBe(second);
  const verdicts = [hasher.verify('cafe\u0301', first), hasher.verify('cafe', first), hasher.verify('', undefined)];
  expect(await Promise.all(verdicts)).toEqual([true, false, false]);
});

describe.each(DATABASES)('admin users on $name', ({ isMissing, environment }) => {
  if (isMissing) return it.skip('needs the database');
  let shop;
  let users;
  let roles;
  let tokens;
  const signIn = (username, password, { minutes = 0, address = username } = {}) => {
    const request = new Request({ store: shop.context().store, address: () => address });
    request.now = new Date(Date.now() + minutes * 60_000);
    return shop
      .get('Magento\\User\\Model\\Authenticator')
      .signIn(request, username, password)
      .then(
        (user) => user.username,
        (error) => error.kind,
      );
  };

  beforeAll(async () => {
    const notes = acl(`<resource id="Magento_Backend::admin"><resource id="Acme::notes" sortOrder="1">
      <resource id="Acme::write"/><resource id="Acme::gone" disabled="true"/></resource></resource>`);
    const root = createProject({ ...CHEAP_HASHES, ...moduleFiles('Acme_Notes', { 'etc/acl.xml': notes }) });
    shop = await openApp(root, { environment: await environment() });
    users = shop.get('Magento\\User\\Model\\UserRepository');
    roles = shop.get('Magento\\Authorization\\Model\\RoleRepository');
    tokens = shop.get('Magento\\User\\Model\\Tokens');
  });

  it('starts with nobody', async () => {
    expect(await users.getAll()).toEqual([]);
  });

  it('allows a role exactly what it lists', async () => {
    const list = shop.get('Magento\\Authorization\\Model\\Acl');
    const ids = ['Acme::notes', 'Acme::write', 'Acme::gone', 'Acme::typo'];
    const allowed = (...resources) => ids.filter((id) => list.isAllowed({ resources }, id));
    expect(allowed('Acme::notes')).toEqual(['Acme::notes']);
    expect(allowed('Magento_Backend::all')).toEqual(['Acme::notes', 'Acme::write']);
    expect(list.isAllowed(undefined, 'Acme::notes')).toBe(false);
    expect(list.tree[0].children.map(({ id }) => id)).toContain('Acme::notes');
    await expect(roles.save({ name: 'Typo', resources: ['Acme::typo'] })).rejects.toMatchObject({ field: 'resources' });
  });

  it('names the field that it refuses', async () => {
    await users.save(person('taken'));
    const cases = { username: 'TAKEN', email: 'nobody', password: 'short', firstname: 'a\nb' };
    for (const [field, value] of Object.entries(cases))
      await expect(users.save({ ...person('new'), [field]: value })).rejects.toMatchObject({ field });
  });

  it('locks an account after six wrong passwords, also when they come at once, until time or an unlock ends it', async () => {
    const { id } = await users.save(person('ada'));
    const guess = () => Promise.all(Array.from({ length: 6 }, (_, n) => signIn('ada', `guess ${n}`)));
    expect(await signIn('Ada', PASSWORD)).toBe('ada');
    await guess();
    expect(await signIn('ada', PASSWORD, { minutes: 29, address: 'elsewhere' })).toBe('authentication');
    expect(await shop.get('Magento\\User\\Model\\Lockout').lockedIds(shop.context())).toEqual([id]);
    await shop.get('Magento\\User\\Model\\Lockout').unlock(id);
    expect(await signIn('ada', PASSWORD)).toBe('ada');
    await guess();
    expect(await signIn('ada', PASSWORD, { minutes: 31 })).toBe('ada');
  });

  it('limits one address across accounts', async () => {
    await users.save(person('bob'));
    for (let n = 0; n < 30; n++) await signIn(`nobody${n}`, PASSWORD, { address: '192.0.2.1' });
    expect(await signIn('bob', PASSWORD, { address: '192.0.2.1' })).toBe('authentication');
    expect(await signIn('bob', PASSWORD)).toBe('bob');
  });

  it('ends a token with its time, a new password or deactivation, and keeps it to its purpose', async () => {
    const role = await roles.save({ name: 'Writers', resources: ['Acme::write'] });
    const user = await users.save(person('cy', { roleId: role.id }));
    const at = (seconds) => shop.context(undefined, new Date(Date.now() + seconds * 1000));
    const token = await tokens.issue(at(0), user, 'api', 60);
    expect((await tokens.userOf(at(0), token, 'api')).role).toEqual(role);
    expect(await tokens.userOf(at(0), token, 'session')).toBeUndefined();
    expect(await tokens.userOf(at(61), token, 'api')).toBeUndefined();
    await tokens.prolong(at(30), token, 60);
    await roles.deleteById(role.id);
    expect(await tokens.userOf(at(61), token, 'api')).toMatchObject({ username: 'cy', role: undefined });
    expect(JSON.stringify(await shop.app.db.selectFrom('admin_user_token').selectAll().execute())).not.toContain(token);

    await users.save(person('cy', { id: user.id, password: 'another long password' }));
    expect(await tokens.userOf(at(0), token, 'api')).toBeUndefined();
    await users.save(person('cy', { id: user.id, password: undefined, isActive: false }));
    expect(await signIn('cy', 'another long password')).toBe('authentication');
  });
});

it('refuses a resource with two parents', async () => {
  const misplaced = acl(
    '<resource id="Magento_Backend::admin">\n<resource id="Magento_User::acl" sortOrder="999"/></resource>',
  );
  const shop = await openApp(createProject(moduleFiles('Zeta_Notes', { 'etc/acl.xml': misplaced })));
  const diagnostic = await refusal(() => shop.get('Magento\\Authorization\\Model\\Acl'));
  expect(diagnostic).toMatchObject({ code: 'acl/duplicate-resource', line: 2 });
});

it('creates and unlocks users from the command line, never without a password', async () => {
  const root = createProject(CHEAP_HASHES);
  const shop = await openApp(root);
  const create = ['admin:user:create', '--admin-user', 'Ada', '--admin-email', 'ada@example.com'];
  expect((await vitrine(root, create)).stderr).toContain('--admin-password is required');
  await vitrine(root, ['admin:role:save', 'Staff', 'Magento_User::acl_users']);
  await vitrine(root, [...create, '--role', 'staff'], { VITRINE_ADMIN_PASSWORD: PASSWORD });
  expect((await vitrine(root, [...create, '--admin-password', 'a second password'])).stdout).toContain('Updated');
  expect((await vitrine(root, ['admin:user:unlock', 'ada'])).ok).toBe(true);
  const [user] = await shop.get('Magento\\User\\Model\\UserRepository').getAll();
  expect(user).toMatchObject({ username: 'ada', role: { resources: ['Magento_User::acl_users'] } });
});
