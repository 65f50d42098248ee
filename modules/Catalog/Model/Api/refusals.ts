import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import InvalidValueError from '../InvalidValueError';

export const noSuchProduct = (): ServiceError =>
  new ServiceError('no-such-entity', "The product that was requested doesn't exist. Verify the product and try again.");

/** For `.catch()`: what the catalog refuses to save is the caller's mistake. */
export function blameInput(thrown: unknown): never {
  if (!(thrown instanceof InvalidValueError)) throw thrown;
  throw new AggregateError(thrown.problems.map(({ message, field }) => new ServiceError('input', message, {}, field)));
}
