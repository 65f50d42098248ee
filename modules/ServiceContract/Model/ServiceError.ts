import { DiagnosticError } from 'vitrine';

export type ServiceErrorKind = 'input' | 'authentication' | 'authorization' | 'no-such-entity';
export type Parameters = Readonly<Record<string, string | number>>;

/**
 * A service's refusal, in words for its caller. Pages show `request.translate(error.phrase, error.parameters)`.
 *
 * @example throw new ServiceError('input', 'The title "%title" is taken.', { title }, 'title');
 */
export default class ServiceError extends DiagnosticError {
  constructor(
    readonly kind: ServiceErrorKind,
    readonly phrase: string,
    readonly parameters: Parameters = {},
    /** The form field to blame. */
    readonly field?: string,
  ) {
    const message = phrase.replace(/%(\w+)/g, (whole, name) => String(parameters[name] ?? whole));
    super({ code: `service/${kind}`, severity: 'error', message });
  }
}

export const noSuchEntity = (fieldName: string, fieldValue: string | number): ServiceError =>
  new ServiceError('no-such-entity', 'No such entity with %fieldName = %fieldValue', { fieldName, fieldValue });

export const missingField = (fieldName: string): ServiceError =>
  new ServiceError('input', '"%fieldName" is required. Enter and try again.', { fieldName }, fieldName);

export function invalidField(fieldName: string, reason: string): ServiceError {
  return new ServiceError('input', 'The "%fieldName" value is invalid. %reason', { fieldName, reason }, fieldName);
}
