import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject, serveProcess, vitrine } from '../support/project.js';

const LIST_MODULES = `process.on('exit', () =>
  require('node:fs').writeFileSync(__dirname + '/loaded.txt', Object.keys(require.cache).join('\\n')));`;

async function visitIn(mode, root) {
  const { child, url } = await serveProcess(root, ['--mode', mode], {
    NODE_OPTIONS: `--require ${join(root, 'list.cjs')}`,
  });
  const html = await (await fetch(url, { headers: { accept: 'text/html,application/xhtml+xml' } })).text();
  const { status } = await fetch(`${url}/__vitrine/script-error`);
  await new Promise((ended) => child.once('close', ended).kill());
  const loaded = readFileSync(join(root, 'loaded.txt'), 'utf8');
  return { hasTools: /__vitrine|<!--vitrine/.test(html), status, hasCode: /http.dev.|chokidar/.test(loaded) };
}

it('production has no trace of the tools, even with template hints on', async () => {
  const root = createProject({ 'list.cjs': LIST_MODULES });
  for (const command of ['init', 'dev:template-hints:enable']) await vitrine(root, [command]);
  await vitrine(root, [
    'setup:static-content:deploy',
    '-t',
    'Vitrine/atelier',
    '--no-parent',
    '--no-compress',
    '--no-minify',
  ]);
  expect(await visitIn('developer', root)).toEqual({ hasTools: true, status: 200, hasCode: true });
  expect(await visitIn('production', root)).toEqual({ hasTools: false, status: 404, hasCode: false });
});
