import { type Context, inject } from 'vitrine';
import Calculation from '../Model/Calculation';

/** Gives the REST API the ids of the shop's product tax classes. */
export default class ProductClassIds {
  private readonly calculation = inject(Calculation);

  async afterGetTaxClasses(_numbering: unknown, _standard: unknown, context: Context): Promise<[number, string][]> {
    const classes = (await this.calculation.load(context)).classes.filter(({ type }) => type === 'PRODUCT');
    return [[0, 'None'], ...classes.map(({ id, name }): [number, string] => [id, name])];
  }
}
