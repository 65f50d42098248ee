import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { writeFileAtomically } from '../formats/write-file';
import { packagePath } from '../project/package-path';

/** `{ TITLE: 'Shop' }` stands for `__TITLE__`, in file names too. */
export type Values = Readonly<Record<string, string>>;

const fill = (text: string, values: Values): string =>
  text.replace(/__([A-Z]+)__/g, (placeholder, key: string) => values[key] ?? placeholder);

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** One file of `scaffolds/`, filled in. */
export function scaffoldText(name: string, values: Values = {}): string {
  const escaped = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, escapeXml(value)]));
  return fill(readFileSync(packagePath('scaffolds', `${name}.tpl`), 'utf8'), name.endsWith('.xml') ? escaped : values);
}

/** Writes a folder of `scaffolds/`, or nothing if any of its files is there already. Gives the files written. */
export function writeScaffold(
  name: string,
  target: string,
  values: Values,
  isWanted = (_path: string): boolean => true,
): string[] {
  const paths = readdirSync(packagePath('scaffolds', name), { recursive: true, encoding: 'utf8' })
    .flatMap((path) => (path.endsWith('.tpl') ? path.slice(0, -'.tpl'.length) : []))
    .filter(isWanted)
    .sort();
  const files = new Map(
    paths.map((path) => [join(target, fill(path, values)), scaffoldText(join(name, path), values)]),
  );
  for (const file of files.keys())
    if (existsSync(file)) fail('scaffold/exists', 'This file is in the way, so nothing was written.', { file });
  for (const [file, text] of files) writeFileAtomically(file, text);
  return [...files.keys()];
}
