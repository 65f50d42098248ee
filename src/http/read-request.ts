import type { IncomingMessage } from 'node:http';
import type { Application } from '../app/application';
import { Request, type RequestInput } from '../app/request';
import { Translations, themeCodeOf } from '../app/translations';
import { buildRoutePath } from '../app/url';
import type { Clients } from './client';
import { HttpError } from './http-error';
import type { AreaSetup } from './served-area';

const MAX_FORM_FIELDS = 2000;
const MAX_QUERY_PARAMETERS = 100;

function decodePath(path: string): string {
  try {
    const decoded = decodeURIComponent(path).normalize();
    if (!decoded.includes('\0')) return decoded;
  } catch {
    // Refused below.
  }
  throw new HttpError(400, 'The address is not well-formed.');
}

async function readForm(body: Buffer, contentType: string): Promise<Pick<RequestInput, 'form' | 'uploads'>> {
  if (/^application\/x-www-form-urlencoded/i.test(contentType)) return { form: new URLSearchParams(body.toString()) };
  if (!/^multipart\/form-data/i.test(contentType)) return {};
  try {
    const fields = await new Response(new Uint8Array(body), { headers: { 'content-type': contentType } }).formData();
    return {
      form: new URLSearchParams([...fields].filter((field): field is [string, string] => typeof field[1] === 'string')),
      uploads: [...fields].flatMap(([name, file]) => (typeof file === 'string' ? [] : [[name, file as File] as const])),
    };
  } catch {
    throw new HttpError(400, 'The form is not well-formed.');
  }
}

interface Arrival {
  readonly url: string;
  /** As `varyText` writes it. */
  readonly vary?: string;
  readonly clients?: Clients;
  /** Absent for the storefront. */
  readonly area?: AreaSetup;
}

/** Finds the store, which a leading `/CODE/` names, and takes the rest of the request apart. */
export async function readRequest(
  app: Application,
  incoming: IncomingMessage,
  { url, vary, clients, area }: Arrival,
): Promise<Request> {
  const queryStart = url.indexOf('?');
  const query = new URLSearchParams(queryStart === -1 ? '' : url.slice(queryStart + 1));
  if (query.size > MAX_QUERY_PARAMETERS)
    throw new HttpError(414, `An address may have at most ${MAX_QUERY_PARAMETERS} parameters.`);
  const body = 'body' in incoming && Buffer.isBuffer(incoming.body) ? incoming.body : undefined;
  const { form, uploads } = body && !area?.isRaw ? await readForm(body, incoming.headers['content-type'] ?? '') : {};
  if (form && form.size > MAX_FORM_FIELDS)
    throw new HttpError(413, `A form may have at most ${MAX_FORM_FIELDS} fields.`);

  const sentPath = (queryStart === -1 ? url : url.slice(0, queryStart)).replace(/^https?:\/\/[^/]*/, '');
  const fullPath = decodePath(sentPath);
  const prefixed = app.stores.all.find((store) => !store.isDefault && `${fullPath}/`.startsWith(store.basePath));
  const store = prefixed ?? app.stores.default;
  const basePath = area?.basePath() ?? store.basePath;
  const translations = app.objects('frontend').get(Translations);
  return new Request({
    store,
    method: incoming.method,
    path: fullPath.slice(basePath.length),
    encodedPath: sentPath.slice(basePath.length),
    query,
    form,
    uploads,
    body,
    headers: incoming.headers,
    isSecure: clients?.isSecure(incoming),
    vary: new Map(vary ? new URLSearchParams(vary) : []),
    address: () => clients?.addressOf(incoming) ?? '',
    url: area && ((route, params) => basePath + buildRoutePath(route, params, (id) => area.routes.frontNameOf(id))),
    dictionaryFor: (module, own) =>
      area?.theme
        ? translations.dictionary(area.theme, own.locale, module, area.code)
        : translations.dictionary(themeCodeOf(own), own.locale, module),
  });
}
