import { argument, inject, Logger, ObjectManager, type Request } from 'vitrine';

/** Gives one section of a visitor's private data. Listed in di.xml, under `sectionSourceMap` of `SectionPoolInterface`. */
export interface SectionSource {
  getSectionData(request: Request): object | Promise<object>;
}

/** The sections that scripts can ask for, by name. */
export default class SectionPool {
  private readonly sources = argument<Record<string, string | SectionSource>>('sectionSourceMap', {});
  private readonly objects = inject(ObjectManager);
  private readonly logger = inject(Logger);

  get names(): string[] {
    return Object.keys(this.sources).filter((name) => this.sources[name]);
  }

  /** A section that fails is logged and left out, so that the others still arrive. */
  async getSectionsData(request: Request, names: readonly string[]): Promise<Record<string, object>> {
    const entries = names.map(async (name): Promise<[string, object][]> => {
      try {
        return [[name, await this.sourceOf(name).getSectionData(request)]];
      } catch (cause) {
        this.logger.error(`The section "${name}" failed: ${cause instanceof Error ? cause.stack : cause}`);
        return [];
      }
    });
    return Object.fromEntries((await Promise.all(entries)).flat());
  }

  private sourceOf(name: string): SectionSource {
    const source = this.sources[name] ?? '';
    return typeof source === 'string' ? this.objects.get<SectionSource>(source) : source;
  }
}
