import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Request, Throttle } from 'vitrine';

/** For forms that anyone may post, and that make an account or a mail. */
export async function limitRequests(throttle: Throttle, request: Request, name: string): Promise<void> {
  if (!(await throttle.admit(request, { name, attempts: 30, seconds: 15 * 60 })))
    throw new ServiceError('input', 'There were too many attempts. Please try again in 15 minutes.');
}
