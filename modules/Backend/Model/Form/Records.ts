import type { FormProvider, Values } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';
import Components from '../Ui/Components';
import type { Component } from '../Ui/declarations';
import { valuesOf } from './values';

/** Loads and saves through a grid's or form's provider. */
export default class Records {
  private readonly components = inject(Components);

  async load(request: Request, owner: Component, id: string, store?: string): Promise<Values | undefined> {
    const row = await this.components.providerOf<FormProvider>(owner).load(request, id, store);
    return row && valuesOf(row);
  }

  /** Gives the id. A record without changes is not written. */
  async save(request: Request, owner: Component, changes: Values, id?: string, store?: string): Promise<string> {
    if (id !== undefined && !Object.keys(changes).length) return id;
    const stored = id === undefined ? {} : await this.load(request, owner, id, store);
    const submission = { id, store, changes, values: { ...stored, ...changes } };
    return String(await this.components.providerOf<FormProvider>(owner).save(request, submission));
  }
}
