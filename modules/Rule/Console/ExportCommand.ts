import { type CommandInput, type ConsoleCommand, inject, type Terminal } from 'vitrine';
import RuleFile from '../Model/RuleFile';

export default class ExportCommand implements ConsoleCommand {
  readonly name = 'rules:export';
  readonly description = 'Print the catalog, cart and tax rules as JSON';
  private readonly rules = inject(RuleFile);

  async execute(_input: CommandInput, terminal: Terminal): Promise<void> {
    terminal.print(await this.rules.export());
  }
}
