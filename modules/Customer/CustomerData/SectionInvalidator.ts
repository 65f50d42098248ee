import { randomBytes } from 'node:crypto';
import { inject, type Request } from 'vitrine';
import SectionPool from './SectionPool';

const COOKIE = 'section_data_ids';
const LIFETIME_SECONDS = 365 * 86_400;

function stampsOf(request: Request): Record<string, unknown> {
  try {
    return { ...JSON.parse(request.cookies.get(COOKIE) ?? '{}') };
  } catch {
    return {};
  }
}

/**
 * Marks sections as changed, with a new stamp in a cookie. Every tab and store sees it, whether the change came by
 * script or by a plain form.
 */
export default class SectionInvalidator {
  private readonly pool = inject(SectionPool);

  /** `*` stands for every section. */
  invalidate(request: Request, sections: readonly string[]): void {
    // Messages travel in a cookie of their own.
    const known = this.pool.names.filter((name) => name !== 'messages');
    const changed = known.filter((name) => sections.includes(name) || sections.includes('*'));
    if (!changed.length) return;
    const [earlier, stamp] = [stampsOf(request), randomBytes(6).toString('base64url')];
    const stamps = known.map((name) => [name, changed.includes(name) ? stamp : earlier[name]]);
    request.cookies.set(COOKIE, JSON.stringify(Object.fromEntries(stamps)), {
      maxAge: LIFETIME_SECONDS,
      httpOnly: false,
    });
  }
}
