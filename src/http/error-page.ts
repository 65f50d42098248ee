import { STATUS_CODES } from 'node:http';
import type { Application } from '../app/application';
import { type Diagnostic, DiagnosticError, error, messageOf } from '../diagnostics/diagnostic';
import { presentDiagnostic } from '../diagnostics/format';
import { renderStandalone } from '../view/standalone';
import { HttpError } from './http-error';
import { HTML, type Reply } from './reply';
import type { SiteOptions } from './site';

const UNAVAILABLE = new HttpError(503, 'The shop cannot reach its database. Please try again in a moment.', {
  'Retry-After': '5',
});
const FAILED = new HttpError(500, 'Something went wrong on our side. Please try again in a moment.');

export type ErrorPresenter = typeof pageFor;

function pageFor({ status, message, headers }: HttpError, diagnostics: readonly Diagnostic[] = []): Reply {
  const html = renderStandalone('error', { status, title: STATUS_CODES[status], message, diagnostics });
  return { status, contentType: HTML, headers: { 'Cache-Control': 'no-store', ...headers }, body: Buffer.from(html) };
}

/** Express's own middleware marks what it refuses with a status. */
function refusalOf(cause: unknown): HttpError | undefined {
  if (cause instanceof HttpError) return cause;
  const status = cause instanceof Error && 'expose' in cause && 'status' in cause ? Number(cause.status) : 500;
  return status < 500 ? new HttpError(status, 'The request cannot be read.') : undefined;
}

/** Logs a failure and makes its page, which needs no theme, database or module: any of them may be what failed. */
export function errorReply(
  cause: unknown,
  { root, mode, logger }: SiteOptions,
  app?: Application,
  present = pageFor,
): Reply {
  const refusal = refusalOf(cause);
  if (refusal) return present(refusal);
  const explained = app?.classes.code.explain(cause, 'http/failed') ?? error('http/failed', messageOf(cause));
  const diagnostics =
    cause instanceof DiagnosticError && (!app || cause.diagnostics[0]?.file) ? cause.diagnostics : [explained];
  for (const diagnostic of diagnostics) logger.report(diagnostic);
  if (!explained.file && cause instanceof Error && !(cause instanceof DiagnosticError)) {
    logger.error('Unexpected failure.', { stack: cause.stack });
  }
  const isUnavailable = diagnostics.some(({ code }) => code === 'db/unavailable' || code === 'db/busy');
  const shown = mode === 'developer' ? diagnostics.map((diagnostic) => presentDiagnostic(diagnostic, root)) : [];
  return present(isUnavailable ? UNAVAILABLE : FAILED, shown);
}
