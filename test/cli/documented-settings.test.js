import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/project/package-path';
import { Project } from '../../src/project/project';
import { ScopeConfig } from '../../src/project/scope-config';
import { createProject } from '../support/project.js';

// The sections whose names are not also the start of a route.
const SETTING =
  /`((?:cms\/(?:home|promise)|currency|design|dev|general|oauth|shipping|system|tax|web)\w*(?:\/\w+){1,2})`/g;

test('config:set knows the settings that the docs name, so it does not warn of them', () => {
  const pages = readdirSync(packagePath('docs')).filter((name) => name.endsWith('.md'));
  const text = pages.map((name) => readFileSync(packagePath('docs', name), 'utf8')).join('\n');
  const paths = [...text.matchAll(SETTING)].map(([, path]) => path).filter((path) => path.split('/').length === 3);
  const declared = new ScopeConfig(new Project(createProject()), {}).values();
  expect(paths).toContain('web/unsecure/base_url');
  expect(paths.filter((path) => !declared.has(path))).toEqual([]);
});
