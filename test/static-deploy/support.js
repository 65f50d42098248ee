import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import supertest from 'supertest';
import { openStaticFiles } from '../../src/http/static-files';
import { Project } from '../../src/project/project';
import { createProject, moduleFiles, themeFiles, vitrine, writeFiles } from '../support/project.js';

export const SHOP = 'frontend/Acme/shop/en_US';
export const SHOP_WEB = 'app/design/frontend/Acme/shop/web';

/** The /static handler alone in an Express app, on a project without the bundled components. */
export function serveStatic(root, mode, storefronts = []) {
  const reported = [];
  const report = (diagnostic) => reported.push(diagnostic);
  const files = openStaticFiles(new Project(root, { bare: true }), { mode, storefronts, report });
  const app = express().use('/static', files.handler);
  const get = (path) => supertest(app).get(`/static/${path}`);
  const bytes = async (path) => (await get(path).responseType('blob').expect(200)).body;
  return { app, files, reported, get, bytes, text: async (path) => String(await bytes(path)) };
}

export const runDeploy = (root, ...args) => vitrine(root, ['setup:static-content:deploy', '--bare', ...args]);

/** Deploys, and gives the summary. */
export async function deploy(root, ...args) {
  const { ok, stdout, stderr } = await runDeploy(root, '--json', ...args);
  if (!ok) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const published = (root, path) => readFileSync(join(root, 'pub/static', path), 'utf8');

/** Every file below a folder of pub/static, links followed, as path to bytes in Latin-1. */
export function snapshot(root, path = '') {
  const folder = join(root, 'pub/static', path);
  return Object.fromEntries(
    readdirSync(folder).flatMap((name) =>
      statSync(join(folder, name)).isDirectory()
        ? Object.entries(snapshot(root, join(path, name))).map(([below, bytes]) => [`${name}/${below}`, bytes])
        : [[name, readFileSync(join(folder, name), 'latin1')]],
    ),
  );
}

/** Two themes and a module, with something of every kind to build. */
export function sampleShop(files = {}) {
  return createProject({
    ...moduleFiles('Acme_Hello', {
      'view/base/web/js/hello.js': `define([], function () { return $t('Hello') + '${'long '.repeat(80)}'; });`,
      'view/frontend/web/js/typed.ts': 'export default 1 as number;',
      'i18n/fr_FR.csv': 'Hello,Bonjour',
    }),
    ...themeFiles('Acme/base', null, {
      'web/css/styles.scss': "@use 'tokens';\na { color: tokens.$accent }",
      'web/css/_tokens.scss': '$accent: red;',
      'web/css/print.scss': 'a { top: 0 }',
      'web/images/logo.png': 'logo',
    }),
    ...themeFiles('Acme/shop', 'Acme/base', { 'web/css/_tokens.scss': '$accent: blue;' }),
    ...files,
  });
}

export const setAccent = (root, colour) =>
  writeFiles(root, { [`${SHOP_WEB}/css/_tokens.scss`]: `$accent: ${colour};` });
