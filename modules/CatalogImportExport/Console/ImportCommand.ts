import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { type CommandInput, type ConsoleCommand, fail, inject, type Terminal } from 'vitrine';
import Importer from '../Model/Importer';

function oneOf<T extends string>(flag: string, value: unknown, allowed: readonly T[]): T | undefined {
  const match = allowed.find((candidate) => candidate === value);
  if (value === undefined || match) return match;
  return fail('import/bad-option', `${flag} takes ${allowed.map((one) => `"${one}"`).join(' or ')}, not "${value}".`);
}

function folderOf(path: unknown): string | undefined {
  if (typeof path !== 'string') return undefined;
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return resolve(path);
  return fail('import/bad-option', `--images takes a folder, and "${path}" is not one.`);
}

export default class ImportCommand implements ConsoleCommand {
  readonly name = 'catalog:import';
  readonly description = 'Import CSV files, all or nothing';
  readonly arguments = { '<files...>': 'products, advanced pricing, categories, attributes or tax rates' };
  readonly options = {
    '--images <dir>': 'copy the images that the files name from this folder',
    '--dry-run': 'check and report, but change nothing',
    '--multiple-value-separator <sign>': 'what separates the values within a cell: "," (default) or ";"',
    '--decimal-mark <sign>': '"." or ",", for numbers such as 1.234',
    '--date-order <order>': '"mdy" or "dmy", for dates such as 01/02/2026',
  };
  private readonly importer = inject(Importer);

  async execute({ args, options }: CommandInput, terminal: Terminal): Promise<void> {
    const results = await this.importer.import(
      args.map((file) => resolve(file)),
      {
        imageFolder: folderOf(options.images),
        isDryRun: options.dryRun === true,
        separator: oneOf('--multiple-value-separator', options.multipleValueSeparator, [',', ';']),
        decimalMark: oneOf('--decimal-mark', options.decimalMark, ['.', ',']),
        dateOrder: oneOf('--date-order', options.dateOrder, ['mdy', 'dmy']),
      },
      terminal,
    );
    for (const { file, summary } of results) terminal.print(file ? `${basename(file)}: ${summary}` : summary);
    if (options.dryRun) terminal.print('This was a dry run: nothing was changed.');
  }
}
