import { execFileSync, spawn } from 'node:child_process';
import { Agent, get } from 'node:http';
import { fileURLToPath } from 'node:url';

export const VITRINE = fileURLToPath(new URL('../../bin/vitrine.js', import.meta.url));

/** A production server in a process of its own. */
export async function startServer(root) {
  const start = performance.now();
  const args = [VITRINE, 'serve', '--port', '0', '--mode', 'production', '--root', root];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const url = await new Promise((ready, failed) => {
    child.stdout.on('data', (chunk) => /Listening on/.test(chunk) && ready(/http:\S+/.exec(chunk)[0]));
    child.on('exit', () => failed(new Error(`The server for ${root} stopped.`)));
  });
  const agent = new Agent({ keepAlive: true });
  return {
    readyMs: performance.now() - start,
    megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    stop() {
      agent.destroy();
      child.kill();
    },
    /** Milliseconds for one page, and whether it has products and filters. */
    async time(path) {
      const sent = performance.now();
      const response = await new Promise((answered, failed) =>
        get(url + path, { agent }, answered).on('error', failed),
      );
      const body = Buffer.concat(await response.toArray());
      const elapsed = performance.now() - sent;
      if (response.statusCode !== 200 || response.headers['x-magento-cache-debug'] === 'HIT')
        throw new Error(`${path} answered ${response.statusCode} ${response.headers['x-magento-cache-debug']}.`);
      return { elapsed, isFull: body.includes('product-item-link') && body.includes('filter-options') };
    },
  };
}
