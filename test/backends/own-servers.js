import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { createProject, writeFiles } from '../support/project.js';
import { lacks } from './services.js';

export const PASSWORD = 'never-in-a-log';
const NOBODY = 65_534;
const POSTGRES_VERSIONS = '/usr/lib/postgresql';

const postgresProgram = (name) => join(POSTGRES_VERSIONS, readdirSync(POSTGRES_VERSIONS).sort().at(-1), 'bin', name);

export const lacksPostgresProgram = await lacks('initdb', () => execFileSync(postgresProgram('initdb'), ['-V']));
export const lacksRedisProgram = await lacks('redis-server', () => execFileSync('redis-server', ['-v']));

const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.stop())));

async function freePort() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address();
  await once(listener.close(), 'close');
  return port;
}

/** A server that a test may crash and start again. It is not yet running. */
function ownServer({ url, program, args, options, crashSignal }) {
  let child;
  const server = {
    url,
    signal: (name) => child.kill(name),
    start: () =>
      new Promise((ready, fail) => {
        let log = '';
        child = spawn(program, args, options).on('exit', () => fail(new Error(log)));
        for (const stream of [child.stdout, child.stderr]) {
          stream.on('data', (chunk) => {
            log += chunk;
            if (/ready to accept connections/i.test(log)) ready();
          });
        }
      }),
    async stop() {
      if (child?.kill(crashSignal)) await once(child, 'exit');
    },
  };
  servers.push(server);
  return server;
}

export async function ownRedis() {
  const port = await freePort();
  return ownServer({
    url: `redis://:${PASSWORD}@127.0.0.1:${port}`,
    program: 'redis-server',
    args: ['--bind', '127.0.0.1', '--port', port, '--save', '', '--requirepass', PASSWORD],
    options: { cwd: createProject() },
    crashSignal: 'SIGKILL',
  });
}

export async function ownPostgres() {
  const [folder, port] = [createProject(), await freePort()];
  // PostgreSQL refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  writeFiles(folder, { password: PASSWORD });
  const options = { cwd: folder, env: { LC_ALL: 'C' }, ...user };
  const settings = ['-U', 'shop', '--pwfile', 'password', '-A', 'scram-sha-256', '-E', 'UTF8', '--no-sync'];
  execFileSync(postgresProgram('initdb'), ['-D', 'data', ...settings], options);
  return ownServer({
    url: `postgres://shop:${PASSWORD}@127.0.0.1:${port}/postgres`,
    program: postgresProgram('postgres'),
    args: ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', '', '-c', 'fsync=off'],
    options,
    crashSignal: 'SIGQUIT',
  });
}
