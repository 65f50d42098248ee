import { pipeline } from 'node:stream/promises';
import { type CommandInput, type ConsoleCommand, inject, type Terminal } from 'vitrine';
import Exporter from '../Model/Exporter';

export default class ExportCommand implements ConsoleCommand {
  readonly name = 'catalog:export';
  readonly description = 'Print the catalog as CSV';
  readonly options = {
    '--entity <kind>':
      'catalog_product (default), advanced_pricing, catalog_category, catalog_attribute or another kind',
  };
  private readonly exporter = inject(Exporter);

  async execute({ options }: CommandInput, terminal: Terminal): Promise<void> {
    const lines = this.exporter.export(String(options.entity ?? 'catalog_product'));
    await pipeline(lines, terminal.output, { end: false }).catch((cause) => {
      // As when the output goes to `head`.
      if (cause.code !== 'EPIPE') throw cause;
    });
  }
}
