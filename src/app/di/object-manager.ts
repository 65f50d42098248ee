import { fail, type Source } from '../../diagnostics/diagnostic';
import { requiredAttribute, type XmlElement } from '../../formats/xml';
import { type Class, type ClassLookup, normalizeClassName } from '../code/class-lookup';
import { evaluateDiArgument } from './di-argument';
import type { DiConfig } from './di-config';
import { type Construction, construct } from './inject';
import { intercept, type Plugin } from './interceptor';
import { findRecipe, type Recipe } from './recipe';

interface Builder extends Construction {
  readonly recipe: Recipe;
  readonly type: Class;
}

/** Builds the objects of one area as its di.xml says. Most code reaches it through `inject()`. */
export class ObjectManager {
  private readonly builders = new Map<string | Class, Builder>();
  private readonly instances: Map<string | Class, object>;
  private readonly underConstruction: (string | Class)[] = [];

  constructor(
    private readonly config: DiConfig,
    private readonly classes: ClassLookup,
    services: Iterable<readonly [Class, object]>,
  ) {
    this.instances = new Map([...services, [ObjectManager, this]]);
  }

  /** The shared instance. `askedAt` is the place to blame if there is no such class. */
  get<T extends object>(type: Class<T> | string, askedAt?: Source): T {
    const builder = this.builderFor(type, askedAt);
    const { identity, shared } = builder.recipe;
    const known = this.instances.get(identity);
    if (known) return known as T;
    this.refuseCycle(identity);
    this.underConstruction.push(identity);
    try {
      const instance = this.build(builder, []);
      if (shared) this.instances.set(identity, instance);
      return instance as T;
    } finally {
      this.underConstruction.pop();
    }
  }

  /** A new instance, given these constructor arguments. */
  create<T extends object>(type: Class<T> | string, ...args: unknown[]): T {
    return this.build(this.builderFor(type), args) as T;
  }

  /** The class that `type` stands for, after preferences and virtual types. */
  classOf(type: Class | string, askedAt?: Source): Class {
    return this.builderFor(type, askedAt).recipe.type;
  }

  hasPreference(name: string): boolean {
    return this.config.preferences.has(name);
  }

  private build(builder: Builder, args: unknown[]): object {
    return construct(builder, () => Reflect.construct(builder.type, args));
  }

  private refuseCycle(identity: string | Class): void {
    if (!this.underConstruction.includes(identity)) return;
    const cycle = [...this.underConstruction.slice(this.underConstruction.indexOf(identity)), identity];
    const names = cycle.map((step) => (typeof step === 'string' ? step : step.name)).join(' -> ');
    const remedy = 'Let one of them inject the ObjectManager and get the other when it needs it.';
    fail('di/cycle', `These classes inject each other: ${names}.`, undefined, remedy);
  }

  private builderFor(wanted: Class | string, askedAt?: Source): Builder {
    let builder = this.builders.get(wanted);
    if (builder) return builder;
    const name = typeof wanted === 'string' ? normalizeClassName(wanted) : wanted;
    const recipe = findRecipe(name, this.config, this.classes, askedAt);
    builder = {
      recipe,
      type: recipe.plugins.length
        ? intercept(
            recipe.type,
            recipe.plugins.map((plugin) => this.pluginFor(plugin)),
          )
        : recipe.type,
      get: (type) => this.get(type),
      argument: (argumentName) => {
        const element = recipe.arguments.get(argumentName);
        return element && evaluateDiArgument(element, (object) => this.objectFor(object));
      },
    };
    this.builders.set(wanted, builder);
    return builder;
  }

  private objectFor({ text, attributes, source }: XmlElement): object {
    return attributes.shared === 'false' ? this.build(this.builderFor(text, source), []) : this.get(text, source);
  }

  private pluginFor(element: XmlElement): Plugin {
    const name = normalizeClassName(requiredAttribute(element, 'type'));
    const { source } = element;
    return { source, type: findRecipe(name, this.config, this.classes, source).type, instance: () => this.get(name) };
  }
}
