import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Encryptor } from '../../src/index';
import { frameworkProject } from '../support/framework.js';
import { refusal } from '../support/project.js';
import { openApp } from '../support/shop.js';

async function open(environment, files) {
  const root = frameworkProject(files);
  const { get } = await openApp(root, { environment });
  return { encryptor: get(Encryptor), root, keyFile: join(root, 'app/etc/crypt.key') };
}

it('generates a private key file, whose content lets another server read the secret', async () => {
  const first = await open();
  const sealed = first.encryptor.encrypt('Größe 42');
  expect(first.encryptor.encrypt('Größe 42')).not.toBe(sealed);
  expect(statSync(first.keyFile).mode & 0o777).toBe(0o600);
  expect(readdirSync(join(first.root, 'app/etc')).sort()).toEqual(['config.json', 'crypt.key']);

  const second = await open({ VITRINE_CRYPT_KEY: readFileSync(first.keyFile, 'utf8') });
  expect(second.encryptor.decrypt(sealed)).toBe('Größe 42');
  expect(first.encryptor.decrypt(second.encryptor.encrypt(''))).toBe('');
  expect(existsSync(second.keyFile)).toBe(false);
});

it('tells a missing or other key from a damaged secret', async () => {
  const { encryptor } = await open();
  const stranger = await open();
  const sealed = encryptor.encrypt('secret');
  const codeOf = async (reader, value) => (await refusal(() => reader.decrypt(value))).code;
  expect(await codeOf(stranger.encryptor, sealed)).toBe('crypt/other-key');
  expect(existsSync(stranger.keyFile)).toBe(false);
  stranger.encryptor.encrypt('own');
  expect(await codeOf(stranger.encryptor, sealed)).toBe('crypt/other-key');
  expect(await codeOf(encryptor, sealed.slice(0, -2))).toBe('crypt/damaged');
  expect(await codeOf(encryptor, 'secret')).toBe('crypt/damaged');
});

it('refuses a malformed key without repeating or replacing it', async () => {
  const { encryptor, keyFile } = await open({}, { 'app/etc/crypt.key': 'abc123' });
  const diagnostic = await refusal(() => encryptor.encrypt('secret'));
  expect(diagnostic.code).toBe('crypt/bad-key');
  expect(JSON.stringify(diagnostic)).not.toContain('abc123');
  expect(readFileSync(keyFile, 'utf8')).toBe('abc123');
  expect((await refusal(() => open({ VITRINE_CRYPT_KEY: 'abc123' }))).message).toContain('64 hexadecimal digits');
});
