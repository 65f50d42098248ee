// `npm start`: serves the checkout itself as a project, installing the demo shop the first time.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';

const UNFINISHED = 'var/demo-unfinished';

if (!existsSync('var/vitrine.sqlite') || existsSync(UNFINISHED)) {
  mkdirSync('var', { recursive: true });
  writeFileSync(UNFINISHED, '');
  try {
    execFileSync(process.execPath, ['bin/vitrine.js', 'init', '--demo'], { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
  rmSync(UNFINISHED);
}

process.argv.splice(2, 0, 'serve');
await import('../bin/vitrine.js');
