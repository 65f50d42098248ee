import type { Grant } from 'Magento_Authorization/Model/Acl';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Request } from 'vitrine';
import type User from '../User';
import { CURRENT_USER } from '../User';

export const currentUser = (request: Request): User => request.registry.get(CURRENT_USER) as User;

/** Nobody gives, changes or takes permissions that they lack, or managing users would be a way to get them all. */
export function requireAllOf(request: Request, grant: Grant | undefined, field?: string): void {
  if (request.isAllowed?.('Magento_Backend::all') || (grant?.resources ?? []).every((id) => request.isAllowed?.(id)))
    return;
  throw new ServiceError('authorization', 'That involves permissions which you do not have yourself.', {}, field);
}
