import { fail } from '../diagnostics/diagnostic';
import type { Argument, ArgumentMap } from '../layout-engine/plan';
import type { Page } from './page';
import { ViewModel } from './view-model';

type Methods = Partial<Record<string, (...args: string[]) => unknown>>;

const sourceOf = (argument: Argument) => argument.history.at(-1)?.source;

/** Turns the arguments of a plan into the values that one block of one page gets. */
export class ArgumentEvaluator {
  /** The view models met so far; they load along with the block. */
  readonly viewModels: ViewModel[] = [];
  /** Helpers and option sources that answered with a promise. Each puts its value in place when it settles. */
  readonly pending: Promise<void>[] = [];

  constructor(private readonly page: Page) {}

  record(items: ArgumentMap): Record<string, unknown> {
    return this.fill({}, items);
  }

  list(items: Iterable<Argument>): unknown[] {
    return this.fill([], [...items].entries());
  }

  private fill<T extends object>(target: T, items: Iterable<readonly [string | number, Argument]>): T {
    const slots = target as Record<string | number, unknown>;
    for (const [key, argument] of items) {
      const value = this.evaluate(argument);
      slots[key] = value;
      if (!(value instanceof Promise)) continue;
      const placed = value.then((settled) => {
        slots[key] = settled;
      });
      // Its rejection is handled by whoever awaits `pending`, unless a later argument fails first.
      placed.catch(() => {});
      this.pending.push(placed);
    }
    return target;
  }

  private evaluate(argument: Argument): unknown {
    const { request } = this.page;
    switch (argument.type) {
      case 'string':
        return argument.translate ? request.translate(argument.value) : argument.value;
      case 'boolean':
      case 'number':
        return argument.value;
      case 'null':
        return null;
      case 'array': {
        const isList = [...argument.items.keys()].every((key, index) => key === String(index));
        return isList ? this.list(argument.items.values()) : this.record(argument.items);
      }
      case 'url':
        return request.url(argument.path, Object.fromEntries(argument.params));
      case 'helper':
        return this.call(argument, argument.method, argument.params);
      case 'options':
        return this.call(argument, 'toOptionArray', []);
      case 'object':
        return this.viewModel(argument);
    }
  }

  private call(argument: Argument & { className: string }, method: string, params: readonly string[]): unknown {
    const object = this.page.objects.get<Methods>(argument.className, sourceOf(argument));
    if (typeof object[method] === 'function') return object[method](...params);
    return fail('layout/unknown-method', `"${argument.className}" has no method ${method}().`, sourceOf(argument));
  }

  private viewModel(argument: Argument & { type: 'object' }): ViewModel {
    const { objects, sharedViewModels, request } = this.page;
    const { className, shared } = argument;
    if (!(objects.classOf(className, sourceOf(argument)).prototype instanceof ViewModel)) {
      const remedy = 'Let it extend ViewModel from "vitrine".';
      fail('layout/not-a-view-model', `"${className}" is not a view model.`, sourceOf(argument), remedy);
    }
    const model = (shared && sharedViewModels.get(className)) || objects.create<ViewModel>(className, request);
    if (shared) sharedViewModels.set(className, model);
    this.viewModels.push(model);
    return model;
  }
}
