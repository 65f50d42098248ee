import { resolve } from 'node:path';
import { type CommandInput, type ConsoleCommand, fail, inject, StoreManager, type Terminal } from 'vitrine';
import RateFile from '../Model/RateFile';
import RateTable from '../Model/RateTable';

export default class ImportCommand implements ConsoleCommand {
  readonly name = 'shipping:tablerates:import';
  readonly description = "Replace a website's table rates with those of a CSV file";
  readonly arguments = { '<file>': 'with the columns country, region, postcode, threshold and price' };
  readonly options = { '--website <code>': "the default store's unless given" };
  private readonly file = inject(RateFile);
  private readonly table = inject(RateTable);
  private readonly stores = inject(StoreManager);

  async execute({ args: [name = ''], options }: CommandInput, terminal: Terminal): Promise<void> {
    const website = String(options.website ?? this.stores.default.website);
    const store = this.stores.all.find((candidate) => candidate.website === website);
    if (!store) fail('store/unknown', `There is no website "${website}".`);
    const rates = await this.file.read(resolve(name));
    await this.table.replace(website, rates);
    terminal.print(`Imported ${rates.length} rates for the website "${website}".`);
    if (!store.isSetFlag('carriers/tablerate/active'))
      terminal.print('Offer them with "vitrine config:set carriers/tablerate/active 1".');
  }
}
