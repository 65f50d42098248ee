import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const bin = fileURLToPath(new URL('../../bin/vitrine.js', import.meta.url));

export const deployCommand = (root, ...args) => [
  process.execPath,
  bin,
  'setup:static-content:deploy',
  ...args,
  '--root',
  root,
];

export function remove(root, ...paths) {
  for (const path of paths) rmSync(join(root, path), { recursive: true, force: true });
}

export function seconds([program, ...args]) {
  const started = performance.now();
  execFileSync(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  return (performance.now() - started) / 1000;
}

/** Takes the cases in turn, `runs` times over, so that a busy moment hits all of them alike. */
export function medians(runs, cases) {
  const rounds = Array.from({ length: runs }, () => Object.values(cases).map((measure) => measure()));
  const median = (index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[runs >> 1];
  return Object.fromEntries(Object.keys(cases).map((name, index) => [name, median(index)]));
}

/** The cases that every project is put through. Their order matters: each starts from what the last one left. */
export function deployCases(root, args) {
  const deployAfterRemoving = (...paths) => {
    remove(root, ...paths);
    return seconds(deployCommand(root, ...args));
  };
  return {
    cold: () => deployAfterRemoving('pub/static', 'var'),
    cached: () => deployAfterRemoving('pub/static'),
    unchanged: () => deployAfterRemoving(),
    copy: () => {
      remove(root, 'copy');
      return seconds(['cp', '-r', join(root, 'pub/static/current/frontend'), join(root, 'copy')]);
    },
  };
}

/** The highest sampled memory of a command together with its child processes. */
export async function peakMegabytes([program, ...args]) {
  const child = spawn(program, args, { stdio: 'ignore' });
  const exited = once(child, 'exit');
  let peak = 0;
  while (child.exitCode === null && child.signalCode === null) {
    const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
    const rows = table
      .trim()
      .split('\n')
      .map((row) => row.trim().split(/\s+/).map(Number));
    const family = rows.filter(([pid, parent]) => pid === child.pid || parent === child.pid);
    peak = Math.max(
      peak,
      family.reduce((sum, [, , kilobytes]) => sum + kilobytes, 0),
    );
    await setTimeout(40);
  }
  const [code] = await exited;
  if (code !== 0) throw new Error(`${args.join(' ')} failed`);
  return peak / 1024;
}

export function show(label, value, unit, note = '') {
  console.log(`  ${label.padEnd(46)}${value.toFixed(unit === 'MB' ? 0 : 2).padStart(7)} ${unit.padEnd(3)}${note}`);
}

/** A missed target makes the benchmark exit 1. */
export function target(label, value, unit, limit) {
  if (!(value <= limit)) process.exitCode = 1;
  show(label, value, unit, `target ${limit}: ${value <= limit ? 'met' : 'MISSED'}`);
}

export function showCases({ cold, cached, unchanged, copy }) {
  show('cold', cold, 's');
  show('compile cache, empty pub/static', cached, 's');
  show('nothing changed', unchanged, 's');
  show('cp -r of the result', copy, 's');
}
