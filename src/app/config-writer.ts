import { Database, type Queryable } from '../db/database';
import { fail } from '../diagnostics/diagnostic';
import { Project } from '../project/project';
import { type ConfigEntry, type ConfigKey, type ConfigState, ScopeConfig } from '../project/scope-config';
import { AreaList } from './area-list';
import { Cache } from './cache';
import { CONFIG_TAG } from './cache-types';
import { inject } from './di/inject';

function isAcceptedByIntl(construct: () => unknown): boolean {
  try {
    return Boolean(construct());
  } catch {
    return false;
  }
}

/** Stores settings in the database. Every process sees them on its next request. */
export class ConfigWriter {
  private readonly db = inject(Database);
  private readonly cache = inject(Cache);
  private readonly config = inject(ScopeConfig);
  private readonly areas = inject(AreaList);
  private readonly project = inject(Project);

  /** @example await writer.save({ scope: 'stores', code: 'de', path: 'design/head/title_suffix', value: 'Atelier' }) */
  async save(entry: ConfigEntry, transaction?: Queryable): Promise<void> {
    if (!transaction) return this.db.transaction().execute((own) => this.save(entry, own));
    this.validate(entry);
    const { scope, code, path, value } = entry;
    await transaction
      .insertInto('core_config_data')
      .values({ scope, scope_code: code, path, value })
      .onConflict((conflict) => conflict.columns(['scope', 'scope_code', 'path']).doUpdateSet({ value }))
      .execute();
    await this.cache.invalidate([CONFIG_TAG], transaction);
  }

  /** Removes the stored value, so that the scope has its fallback again. */
  async delete(key: ConfigKey, transaction?: Queryable): Promise<void> {
    if (!transaction) return this.db.transaction().execute((own) => this.delete(key, own));
    const inScope = transaction.deleteFrom('core_config_data').where('scope', '=', key.scope);
    await inScope.where('scope_code', '=', key.code).where('path', '=', key.path).execute();
    await this.cache.invalidate([CONFIG_TAG], transaction);
  }

  /** A scope's value and where it comes from, as of the start of the request. */
  stateOf(key: ConfigKey): ConfigState {
    return this.config.stateOf(key);
  }

  // A wrong value in one of these paths would take every page down.
  private validate({ scope, code, path, value }: ConfigEntry): void {
    this.config.values(scope, code);
    const refuse = (expected: string): never => fail('config/bad-value', `${path} takes ${expected}, not "${value}".`);
    if (!/^\w+(\/\w+){2,}$/.test(path)) {
      fail('config/bad-path', `"${path}" is not a configuration path.`, undefined, 'Write it as section/group/field.');
    }
    this.areas.checkSetting(path, value);
    if (path === 'design/theme/theme_id') this.project.theme('frontend', value);
    if (path === 'general/locale/code' && !/^[a-z]{2,3}(_[A-Z][a-z]{3})?_[A-Z]{2}$/.test(value))
      refuse('a locale such as de_DE');
    if (
      path === 'general/locale/timezone' &&
      !isAcceptedByIntl(() => new Intl.DateTimeFormat('en', { timeZone: value }))
    ) {
      refuse('a time zone such as Europe/Berlin');
    }
    if (path === 'currency/options/base' && !/^[A-Z]{3}$/.test(value)) refuse('a currency code such as EUR');
  }
}
