import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { transitiveSequences } from '../src/project/module-order';
import { packagePath } from '../src/project/package-path';
import { Project } from '../src/project/project';
import { createProject } from './support/project.js';

const BASE = ['diagnostics', 'formats'];
const WITHOUT_CODE = [...BASE, 'project', 'layout-engine'];

/** What each folder of src/ may import. */
const ALLOWED = {
  diagnostics: BASE,
  formats: BASE,
  project: BASE,
  'layout-engine': WITHOUT_CODE,
  'static-deploy': WITHOUT_CODE,
  db: [...BASE, 'project'],
  app: [...BASE, 'project', 'db'],
  view: [...WITHOUT_CODE, 'app'],
};

function importsBelow(folder) {
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => file.endsWith('.ts') && !file.startsWith(`view${sep}`),
  );
  return files.flatMap((name) => {
    const file = join(folder, name);
    const found = readFileSync(file, 'utf8').matchAll(
      /^(?:import|export|\}) [^'\n]*?'([^']+)';$|import\('([^']+)'\)/gm,
    );
    return [...found]
      .filter(([line]) => !/^export (const|type \w+ =)/.test(line))
      .map((match) => ({ file, specifier: match[1] ?? match[2] }));
  });
}

describe('imports point one way', () => {
  it.each(Object.keys(ALLOWED))('in src/%s', (folder) => {
    const imports = importsBelow(packagePath('src', folder));
    const targetOf = ({ file, specifier }) =>
      relative(packagePath('src'), join(dirname(file), specifier)).split(sep)[0];
    const wrong = imports.filter((entry) =>
      entry.specifier.startsWith('.')
        ? ![folder, ...ALLOWED[folder]].includes(targetOf(entry))
        : /^(Magento_|Vitrine_|vitrine$)/.test(entry.specifier),
    );
    expect(imports.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  });

  it('in the bundled modules, which get nothing that a user’s module does not', () => {
    const { allModules } = new Project(createProject());
    const sequences = transitiveSequences(allModules);
    const wrong = [...allModules.values()].flatMap(({ name, path }) =>
      importsBelow(path).filter(({ file, specifier }) => {
        if (specifier.startsWith('.')) return !join(dirname(file), specifier).startsWith(path + sep);
        const [first] = specifier.split('/');
        return allModules.has(first) && first !== name && !sequences.get(name).has(first);
      }),
    );
    expect(wrong).toEqual([]);
  });
});
