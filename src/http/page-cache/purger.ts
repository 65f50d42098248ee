import type { Application } from '../../app/application';
import { CONFIG_TAG } from '../../app/cache-types';
import { messageOf, warning } from '../../diagnostics/diagnostic';
import { ANY_TAG, headerTag } from './cdn';

const PURGED_VERSION = 'purged_version';
const MAX_TAGS = 200;
const TIMEOUT_MS = 3000;

async function send(url: string, pattern: string): Promise<void> {
  const headers = { 'X-Magento-Tags-Pattern': pattern };
  const response = await fetch(url, {
    method: 'PURGE',
    headers,
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  await response.body?.cancel();
  if (!response.ok) throw new Error(`it answered ${response.status}`);
}

/**
 * Tells the caches in front of the shop about every tag invalidated since they were last told. Progress is kept in the
 * database, so a purge that fails is sent again by whichever process calls this next.
 */
export async function purgeFrontCaches({ deployment, flags, tagLog, logger }: Application): Promise<void> {
  if (!deployment.purgeUrls.length) return;
  const { tags, version } = await tagLog.invalidatedAfter(Number((await flags.get(PURGED_VERSION)) ?? 0), MAX_TAGS + 1);
  if (!tags.length) return;
  const isEverything = tags.length > MAX_TAGS || tags.includes(CONFIG_TAG);
  const pattern = isEverything ? '.' : `(^|,)(${[ANY_TAG, ...tags.map(headerTag)].join('|')})(,|$)`;
  const delivered = await Promise.all(
    deployment.purgeUrls.map((url) =>
      send(url, pattern).then(
        () => true,
        (cause) => {
          const message = `Could not purge ${new URL(url).origin}: ${messageOf(cause.cause ?? cause)}.`;
          logger.report(
            warning('cache/purge-failed', message, undefined, 'A running server tries again every second.'),
          );
          return false;
        },
      ),
    ),
  );
  if (delivered.every(Boolean)) await flags.set(PURGED_VERSION, String(version));
}
