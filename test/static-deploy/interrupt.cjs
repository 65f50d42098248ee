// Preloaded into a deploy: at its Nth change to pub/static, the process is killed or the disk is full.
const fs = require('node:fs');

const [how, at] = process.env.INTERRUPT.split(':');
const NEEDS_SPACE = ['writeFileSync', 'linkSync', 'symlinkSync', 'mkdirSync'];
let count = 0;

for (const name of how === 'kill' ? [...NEEDS_SPACE, 'renameSync', 'rmSync'] : NEEDS_SPACE) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (!args.some((path) => typeof path === 'string' && path.includes('/pub/static')) || ++count < Number(at)) {
      return original(...args);
    }
    if (how === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: name });
  };
}
