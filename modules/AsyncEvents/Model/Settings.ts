import { inject, Logger, StoreManager } from 'vitrine';
import { networksIn } from './Http/AllowedNetworks';

const GROUP = 'system/async_events';

export default class Settings {
  private readonly stores = inject(StoreManager);
  private readonly logger = inject(Logger);

  get maxRetries(): number {
    return this.wholeNumber('max_deaths', 5);
  }

  /** 0 for ever, which is also what a mistyped value means: nothing is deleted by accident. */
  get retentionDays(): number {
    return this.wholeNumber('retention_days', 0);
  }

  get indexesPayloads(): boolean {
    return this.stores.default.isSetFlag(`${GROUP}/indexing_enabled`);
  }

  get allowedNetworks(): string[] {
    return networksIn(this.stores.default.config(`${GROUP}/allowed_networks`));
  }

  private wholeNumber(name: string, fallback: number): number {
    const text = this.stores.default.config(`${GROUP}/${name}`)?.trim() ?? '';
    if (/^\d{1,5}$/.test(text)) return Number(text);
    const message = `${GROUP}/${name} takes a whole number up to 99999, not "${text}". ${fallback} is used.`;
    this.logger.report({ code: 'async-events/bad-setting', severity: 'warning', message });
    return fallback;
  }
}
