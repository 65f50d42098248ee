import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const bin = fileURLToPath(new URL('../../bin/vitrine.js', import.meta.url));

const roots = [];
const children = [];
afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  for (const root of roots) rmSync(root, { recursive: true, force: true });
});

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A temporary project from a path-to-content object. It is removed after the test file. */
export function createProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'vitrine-test-')));
  roots.push(root);
  writeFiles(root, files);
  return root;
}

/** The files of a module under app/code, with its module.xml. */
export function moduleFiles(name, files = {}, sequence = []) {
  const entries = sequence.map((earlier) => `<module name="${earlier}"/>`).join('');
  const declaration = `<config><module name="${name}"><sequence>${entries}</sequence></module></config>`;
  return below(`app/code/${name.replace('_', '/')}`, { 'etc/module.xml': declaration, ...files });
}

/** The files of a frontend theme under app/design, with its theme.xml. */
export function themeFiles(code, parent, files = {}) {
  const declaration = `<theme><title>${code}</title>${parent ? `<parent>${parent}</parent>` : ''}</theme>`;
  return below(`app/design/frontend/${code}`, { 'theme.xml': declaration, ...files });
}

function below(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

/** Runs the real command line on a project. */
export function vitrine(root, args, env = {}) {
  const options = { env: { ...process.env, ...env }, maxBuffer: 1 << 28 };
  return new Promise((done) => {
    execFile(process.execPath, [bin, ...args, '--root', root], options, (error, stdout, stderr) =>
      done({ ok: !error, stdout, stderr }),
    );
  });
}

/** The first diagnostic of the refusal that `action` must end in. */
export async function refusal(action) {
  try {
    await action();
  } catch (error) {
    if (error.diagnostics) return error.diagnostics[0];
    throw error;
  }
  throw new Error('Expected a refusal, but the action succeeded.');
}

/** Starts `vitrine serve` as its own process, which ends with the test file. */
export function serveProcess(root, args = [], env = {}) {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0', '--root', root, ...args], {
    env: { ...process.env, ...env },
  });
  const server = { child, log: '' };
  children.push(child);
  child.stderr.on('data', (chunk) => {
    server.log += chunk;
  });
  return new Promise((ready, fail) => {
    child.stdout.on('data', (chunk) => ready(Object.assign(server, { url: /http:\S+/.exec(chunk)?.[0] })));
    child.on('close', () => fail(new Error(server.log)));
  });
}
