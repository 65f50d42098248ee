import { STATUS_CODES } from 'node:http';
import type { Response } from 'express';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { renderStandalone } from '../view/standalone';

/** Needs no theme, database or module, as any of them may be what failed. */
export function sendErrorPage(
  response: Response,
  status: number,
  message: string,
  diagnostics: readonly Diagnostic[] = [],
): void {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const html = renderStandalone('error', { status, title: STATUS_CODES[status], message, diagnostics });
  response.status(status).set('Cache-Control', 'no-store').type('html').send(html);
}
