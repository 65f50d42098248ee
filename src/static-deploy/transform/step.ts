import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packagePath } from '../../project/package-path';
import type { Content } from './content';

/** A step's files, by the suffix that each adds to the asset's path: none, `.map`, `.br` or `.gz`. */
export type Outputs<T = Content> = { readonly '': T } & { readonly [suffix: string]: T };

/** A piece of work whose result depends on `inputs` alone. They hold no machine's paths, so a cache can travel. */
export interface Step {
  readonly name: string;
  /** The npm package that does the work. */
  readonly tool?: string;
  readonly inputs: readonly unknown[];
  /** Heavier steps start first. */
  readonly weight?: number;
  run(): Promise<Outputs<Buffer | string>>;
}

/** Raise this when a step gives another result for the same inputs. */
const REVISION = 2;

const versions = new Map<string, string>();

function versionOf(tool: string | undefined): string {
  const known = versions.get(tool ?? '');
  if (known) return known;
  const folders = tool ? createRequire(packagePath('package.json')).resolve.paths(tool) : [];
  const manifest = folders?.map((folder) => join(folder, tool ?? '', 'package.json')).find(existsSync);
  const version = String(JSON.parse(readFileSync(manifest ?? packagePath('package.json'), 'utf8')).version);
  versions.set(tool ?? '', version);
  return version;
}

export function keyOf({ name, tool, inputs }: Step): string {
  const identity = JSON.stringify([REVISION, versionOf(undefined), versionOf(tool), inputs]);
  return `${name}-${hash('sha256', identity, 'hex').slice(0, 40)}`;
}
