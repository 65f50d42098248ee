import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { stringify } from 'csv-stringify/sync';
import { MAY_HOLD_PHRASES, phrasesIn } from '../check/phrases-in';
import { SourceFiles } from '../check/source-files';
import { fail } from '../diagnostics/diagnostic';
import { readPhraseRows } from '../formats/phrase-csv';
import { writeFileAtomically } from '../formats/write-file';
import { Project } from '../project/project';
import { print, printDiagnostics, rootOf } from './terminal';

const NOT_SOURCE = /(^|\/)(Test|tests?)\/|^(var|pub|generated)\//;

/** A folder, and the last two cells of its rows. */
type Origin = readonly [folder: string, ...owner: string[]];

function originsOf(project: Project, directory: string | undefined, isWholeProject: boolean): Origin[] {
  if (isWholeProject === (directory !== undefined)) {
    fail(
      'i18n/no-directory',
      'Name either a directory or --magento.',
      undefined,
      'As in i18n:collect-phrases app/code/Acme/Hello.',
    );
  }
  if (directory !== undefined) {
    const folder = resolve(project.root, directory);
    return project.files.isFolder(folder) ? [[folder]] : fail('i18n/no-directory', `There is no folder ${folder}.`);
  }
  const { templates, layout, web } = project.baseLayer;
  return [
    ...project.modules.map(({ path, name }): Origin => [path, 'module', name]),
    ...project.themes.map(({ path, area, code }): Origin => [path, 'theme', `${area}/${code}`]),
    ...[templates, layout, ...web].flatMap((folder): Origin[] => (folder ? [[folder, 'lib', 'base']] : [])),
  ];
}

export function collectPhrases(
  directory: string | undefined,
  flags: { output?: string; magento?: boolean },
  command: Command,
): void {
  const project = new Project(rootOf(command));
  const sources = new SourceFiles();
  const output = flags.output && resolve(project.root, flags.output);
  const kept = output && existsSync(output) ? readPhraseRows(output) : [];
  const seen = new Set(kept.map(([phrase]) => phrase?.normalize()));
  const added: string[][] = [];
  for (const [folder, ...owner] of originsOf(project, directory, Boolean(flags.magento))) {
    for (const path of project.files
      .filesBelow(folder)
      .filter((name) => MAY_HOLD_PHRASES.test(name) && !NOT_SOURCE.test(name))) {
      const file = join(folder, path);
      for (const { text } of phrasesIn(file, sources)) {
        if (!seen.has(text)) added.push([text, text, ...owner]);
        seen.add(text);
      }
      printDiagnostics(sources.faultsOf(file), project.root);
      if (sources.faultsOf(file).length) process.exitCode = 1;
    }
  }
  const csv = stringify([...kept, ...added], { quoted: true });
  if (!output) process.stdout.write(csv);
  else {
    if (added.length) writeFileAtomically(output, csv);
    print(`${flags.output}: ${added.length} added, ${kept.length} kept.`);
  }
}
