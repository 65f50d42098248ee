import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type CommandInput, type ConsoleCommand, fail, inject, type Terminal } from 'vitrine';
import RuleFile from '../Model/RuleFile';

const MAX_MEGABYTES = 32;

export default class ImportCommand implements ConsoleCommand {
  readonly name = 'rules:import';
  readonly description = 'Replace the catalog, cart and tax rules with those of a JSON file';
  readonly arguments = { '<file>': 'as rules:export writes it' };
  private readonly rules = inject(RuleFile);

  async execute({ args: [name = ''] }: CommandInput, terminal: Terminal): Promise<void> {
    const file = resolve(name);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) fail('rules/no-file', `There is no file "${name}".`);
    if (stats.size > MAX_MEGABYTES * 2 ** 20)
      fail('rules/too-large', `A rules file has at most ${MAX_MEGABYTES} MB.`, { file });
    const summaries = await this.rules.import(file, (diagnostic) => terminal.report(diagnostic));
    terminal.print(summaries.length ? `Imported ${summaries.join(', ')}.` : 'The file has no rules; nothing changed.');
  }
}
