/** Query parameters that only say where a visitor came from. */
export const TRACKING_PARAMETERS =
  'utm_[a-z_]+|mc_[ce]id|_bta_[a-z]+|gclid|gclsrc|gad_source|gad_campaignid|[gw]braid|dclid|fbclid|msclkid|ttclid|twclid|igshid|srsltid|yclid|_ga|_gl|_kx';

const TRACKING = new RegExp(`^(?:${TRACKING_PARAMETERS})(?:=|$)`);

/** The address that the shop sees. Controllers never get tracking parameters, so no page can depend on them. */
export function withoutTracking(url: string): string {
  const queryStart = url.indexOf('?');
  if (queryStart === -1) return url;
  const kept = url
    .slice(queryStart + 1)
    .split('&')
    .filter((pair) => pair && !TRACKING.test(pair));
  return url.slice(0, queryStart) + (kept.length ? `?${kept.join('&')}` : '');
}
