import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { isRecord, readJson } from '../formats/json';
import { writeFileAtomically } from '../formats/write-file';
import { isTrue } from '../formats/xml';
import type { Environment } from './scope-config';

export const MODES = ['developer', 'production'] as const;
export type Mode = (typeof MODES)[number];

/** app/etc/env.json: what differs from machine to machine, and stays out of version control. */
export interface Deployment {
  readonly mode: Mode;
  /** A PostgreSQL URL. Without it the database is SQLite. */
  readonly databaseUrl?: string;
  readonly redisUrl?: string;
  /** RabbitMQ. Without it, queues are kept in the database. */
  readonly amqpUrl?: string;
  /** For secrets that are stored encrypted. Without it, app/etc/crypt.key is used. */
  readonly cryptKey?: string;
  /** Whether a server runs the modules' background tasks, such as cron jobs and consumers. */
  readonly background: boolean;
  /** Addresses and subnets whose X-Forwarded-* headers are believed. */
  readonly trustedProxies: readonly string[];
  /** The caches in front of the shop, each of which is sent purges. */
  readonly purgeUrls: readonly string[];
}

export const CRYPT_KEY = /^[\da-f]{64}$/i;

const SHAPES: Readonly<Record<keyof Deployment, readonly [RegExp, string]>> = {
  mode: [/^(developer|production)$/, '"developer" or "production"'],
  databaseUrl: [/^postgres(ql)?:\/\//, 'a postgres:// URL'],
  redisUrl: [/^rediss?:\/\//, 'a redis:// URL'],
  amqpUrl: [/^amqps?:\/\//, 'an amqp:// URL'],
  cryptKey: [CRYPT_KEY, '64 hexadecimal digits'],
  background: [/^(true|false|1|0)$/, 'true or false'],
  trustedProxies: [/^(loopback|linklocal|uniquelocal|[\da-f.:]+(\/\d+)?)$/i, 'IP addresses, subnets or "loopback"'],
  purgeUrls: [/^https?:\/\/\S+$/, 'http:// or https:// URLs'],
};

const deploymentFile = (root: string): string => join(root, 'app/etc/env.json');

/** `databaseUrl` is overridden by VITRINE_DATABASE_URL, and so on. In a variable, commas separate a list. */
export function readDeployment(root: string, environment: Environment = process.env): Deployment {
  const json = existsSync(deploymentFile(root)) ? readJson(deploymentFile(root)) : undefined;
  const stored = json?.value ?? {};
  if (!isRecord(stored)) return fail('project/bad-setting', 'The file must hold an object.', json?.sourceOf([]));
  const unknown = Object.keys(stored).find((key) => !Object.hasOwn(SHAPES, key));
  if (unknown) {
    fail(
      'project/bad-setting',
      `"${unknown}" is not known.`,
      json?.sourceOf([unknown]),
      didYouMean(unknown, Object.keys(SHAPES)),
    );
  }
  const read = (key: keyof Deployment, isList = false): string[] => {
    const variable = `VITRINE_${key.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
    const given = environment[variable];
    const items = given === undefined ? [stored[key] ?? []].flat().map(String) : isList ? given.split(',') : [given];
    const values = items.map((item) => item.trim()).filter(Boolean);
    const [shape, expected] = SHAPES[key];
    if (values.every((value) => shape.test(value))) return values;
    const [name, at] = given === undefined ? [`"${key}"`, json?.sourceOf([key])] : [variable, undefined];
    // The value may hold a password, so it is not repeated.
    return fail('project/bad-setting', `${name} takes ${expected}.`, at);
  };
  return {
    mode: read('mode')[0] === 'production' ? 'production' : 'developer',
    databaseUrl: read('databaseUrl')[0],
    redisUrl: read('redisUrl')[0],
    amqpUrl: read('amqpUrl')[0],
    cryptKey: read('cryptKey')[0],
    background: read('background').every(isTrue),
    trustedProxies: read('trustedProxies', true),
    purgeUrls: read('purgeUrls', true),
  };
}

export function writeMode(root: string, mode: Mode): void {
  const file = deploymentFile(root);
  const stored = existsSync(file) ? readJson(file).value : {};
  writeFileAtomically(file, `${JSON.stringify({ ...(isRecord(stored) ? stored : {}), mode }, null, 2)}\n`, 0o600);
}
