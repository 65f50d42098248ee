import { type CommandInput, type ConsoleCommand, inject, type Terminal } from 'vitrine';
import CatalogTransaction from '../CatalogTransaction';

export default class ReindexCommand implements ConsoleCommand {
  readonly name = 'indexer:reindex';
  readonly description = 'Rebuild the catalog indexes now, so that no visitor waits for it after a store is added';
  private readonly catalog = inject(CatalogTransaction);

  async execute(_input: CommandInput, terminal: Terminal): Promise<void> {
    await this.catalog.run(async (change) => {
      change.needsFullIndex = true;
      change.onIndexProgress = (fraction) => terminal.progress('Indexing', fraction);
    });
    terminal.print('The catalog indexes were rebuilt.');
  }
}
