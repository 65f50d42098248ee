import { type Request, Result } from 'vitrine';

export function refusalPage(request: Request, status: number, title: string, text: string): Result {
  request.registry.set('admin_refusal', text);
  return Result.page({ handles: ['adminhtml_refusal'], status, title });
}

export const denied = (request: Request): Result =>
  refusalPage(
    request,
    403,
    request.translate('You need permission for this page'),
    request.translate('Your role does not include it. An administrator can add it under User Roles.'),
  );
