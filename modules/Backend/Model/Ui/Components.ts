import type { Option } from 'Vitrine_ServiceContract/Model/admin';
import { Area, didYouMean, fail, inject, ObjectManager, type Request, type Source } from 'vitrine';
import type { Component, Form, Grid, WithOptions } from './declarations';
import { checkNames, partsOf, readForm, readGrid } from './read-declarations';

const byId = <T extends Component>(components: T[]): ReadonlyMap<string, T> =>
  new Map(components.map((component) => [component.id, component]));

/** The grids and forms of every module's ui.xml, and the classes that they name. */
export default class Components {
  private readonly objects = inject(ObjectManager);
  readonly grids: ReadonlyMap<string, Grid>;
  readonly forms: ReadonlyMap<string, Form>;

  constructor() {
    const xml = inject(Area).mergedXml('ui.xml');
    if (xml) checkNames(xml);
    this.grids = byId(partsOf(xml, 'grid').map(readGrid));
    this.forms = byId(partsOf(xml, 'form').map(readForm));
  }

  grid(id: string): Grid {
    const remedy = (): string | undefined => didYouMean(id, this.grids.keys());
    return this.grids.get(id) ?? fail('ui/unknown-grid', `No ui.xml declares the grid "${id}".`, undefined, remedy());
  }

  providerOf<T extends object>({ provider, at }: Component): T {
    return this.objects.get<T>(provider, at);
  }

  /** Calls `Class::method`. */
  async call<T>(reference: string, at: Source, ...args: unknown[]): Promise<T> {
    const [className = '', name = 'toOptionArray'] = reference.split('::');
    const subject = this.objects.get<Record<string, unknown>>(className, at);
    const method = subject[name];
    if (typeof method !== 'function') fail('ui/unknown-method', `${className} has no method "${name}".`, at);
    return method.apply(subject, args);
  }

  /** Translated: the declared ones, then those of the source. */
  optionsOf(request: Request, owner: WithOptions): Promise<Option[]> {
    return request.once(owner, async () => [
      ...owner.options.map((option) => ({ ...option, label: request.translate(option.label) })),
      ...(owner.source ? await this.call<Option[]>(owner.source, owner.at, request) : []),
    ]);
  }
}
