import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { createProject } from '../support/project.js';

const checkout = fileURLToPath(new URL('../..', import.meta.url));

/**
 * better-sqlite3's install script downloads a binary, or else compiles one for minutes. It looks in this folder first,
 * which holds the checkout's under the name of the download. With another version or C library it goes on as usual.
 */
function sqlitePrebuilds() {
  const source = join(checkout, 'node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  const folder = createProject();
  execFileSync('tar', ['-czf', join(folder, name), '-C', source, 'build/Release/better_sqlite3.node']);
  return folder;
}

// `npm run` and Vitest leave variables that lead back into the checkout, where a missing dependency could be found.
const leadsToCheckout = (name) =>
  /^(npm_(package_|lifecycle_|config_local_prefix)|NODE_(PATH|ENV)$|INIT_CWD$|VITEST)/.test(name);

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !leadsToCheckout(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  // So that `npx` fails where it would otherwise download a package of the command's name.
  npm_config_yes: 'false',
  npm_config_better_sqlite3_local_prebuilds: sqlitePrebuilds(),
};

/** Runs a command line in a folder. */
export function attempt(cwd, line) {
  return new Promise((done) => {
    execFile('sh', ['-c', line], { cwd, env, maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
      done({ ok: !error, stdout, stderr }),
    );
  });
}

/** The output of a command line that must succeed. */
export async function run(cwd, line) {
  const { ok, stdout, stderr } = await attempt(cwd, line);
  if (!ok) throw new Error(`${line} failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}

const servers = new Set();
afterAll(() => Promise.all([...servers].map((server) => server.stop())));

/** Starts a server in a process group of its own, since npm puts a shell between itself and the program. */
export function start(cwd, line) {
  const child = spawn('sh', ['-c', line], { cwd, env, detached: true });
  const closed = once(child, 'close').then(() => servers.delete(server));
  const server = {
    log: '',
    stop() {
      if (servers.has(server)) process.kill(-child.pid, 'SIGTERM');
      return closed;
    },
  };
  servers.add(server);
  return new Promise((ready, fail) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        server.log += chunk;
        server.url ??= /^Listening on (\S+)\n/m.exec(server.log)?.[1];
        if (server.url) ready(server);
      });
    }
    closed.then(() => fail(new Error(server.log)));
  });
}

/** A new repository with what the checkout would commit now, so that uncommitted work is tested too. */
export async function freshClone() {
  const folder = createProject();
  const paths = (await run(checkout, 'git ls-files -z --cached --others --exclude-standard')).split('\0');
  for (const path of paths.filter((path) => path && existsSync(join(checkout, path))))
    cpSync(join(checkout, path), join(folder, path));
  const settings = '-c user.name=test -c user.email=test@example.com -c commit.gpgSign=false';
  await run(folder, `git init --quiet && git add --all --force && git ${settings} commit --quiet --message Snapshot`);
  return folder;
}

/** When each file and folder was last written. A folder's time also betrays a file that was made and deleted. */
export function writeTimes(folder) {
  const paths = ['.', ...readdirSync(folder, { recursive: true })];
  return Object.fromEntries(paths.map((path) => [path, lstatSync(join(folder, path)).mtimeMs]));
}
