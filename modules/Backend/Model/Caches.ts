import type { GridProvider, Row } from 'Vitrine_ServiceContract/Model/admin';
import { CACHE_TYPES, Cache, ConfigWriter, inject, type Request } from 'vitrine';

const typesNamed = (ids: readonly string[]) => Object.entries(CACHE_TYPES).filter(([id]) => ids.includes(id));

export default class Caches implements GridProvider {
  private readonly cache = inject(Cache);
  private readonly config = inject(ConfigWriter);

  getAll(request: Request): Row[] {
    return Object.entries(CACHE_TYPES).map(([id, { description }]) => ({
      id,
      description: request.translate(description),
      is_enabled: request.store.config(`system/cache/${id}`) !== '0',
    }));
  }

  async clean(_request: Request, ids: readonly string[]): Promise<number> {
    const tags = typesNamed(ids).map(([, { tag }]) => tag);
    await this.cache.invalidate(tags);
    return tags.length;
  }

  enable(_request: Request, ids: readonly string[]): Promise<number> {
    return this.turn(ids, '1');
  }

  disable(_request: Request, ids: readonly string[]): Promise<number> {
    return this.turn(ids, '0');
  }

  private async turn(ids: readonly string[], value: string): Promise<number> {
    const types = typesNamed(ids);
    for (const [id] of types) await this.config.save({ scope: 'default', code: '', path: `system/cache/${id}`, value });
    return types.length;
  }
}
