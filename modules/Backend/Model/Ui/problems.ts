import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Request } from 'vitrine';

export interface Problem {
  /** Already translated. */
  readonly text: string;
  readonly field?: string;
}

/** A provider's refusal, in the user's language. Any other failure is thrown on. */
export function problemsIn(request: Request, thrown: unknown): Problem[] {
  if (thrown instanceof AggregateError && thrown.errors.length)
    return thrown.errors.flatMap((error) => problemsIn(request, error));
  if (!(thrown instanceof ServiceError)) throw thrown;
  return [{ text: request.translate(thrown.phrase, thrown.parameters), field: thrown.field }];
}
