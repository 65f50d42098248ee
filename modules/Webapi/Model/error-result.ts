import ServiceError, { type ServiceErrorKind } from 'Vitrine_ServiceContract/Model/ServiceError';
import { type RawResult, Result } from 'vitrine';

const STATUSES: Readonly<Record<ServiceErrorKind, number>> = {
  input: 400,
  authentication: 401,
  authorization: 401,
  'no-such-entity': 404,
};

const bodyOf = ({ phrase, parameters }: ServiceError) => ({
  message: phrase,
  parameters: Object.keys(parameters).length ? parameters : undefined,
});

/** The answer to a `ServiceError`, or to an `AggregateError` of them. Anything else is no refusal but a failure. */
export function errorResult(thrown: unknown): RawResult | undefined {
  const all: unknown[] = thrown instanceof AggregateError ? thrown.errors : [thrown];
  const errors = all.filter((error) => error instanceof ServiceError);
  const [first] = errors;
  if (!first || errors.length < all.length) return undefined;
  const several = { message: 'One or more input exceptions have occurred.', errors: errors.map(bodyOf) };
  const result = Result.json(errors.length > 1 ? several : bodyOf(first), STATUSES[first.kind]);
  return result.status === 401 ? { ...result, headers: { 'WWW-Authenticate': 'Bearer' } } : result;
}
