import Acl from 'Magento_Authorization/Model/Acl';
import { CURRENT_USER } from 'Magento_User/Model/User';
import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { createHash } from 'node:crypto';
import { type ControllerGuard, inject, Logger, type Request, Result } from 'vitrine';
import { ACTIVE_MENU } from '../Menu';
import { denied, refusalPage } from '../refusal-pages';
import Session from './Session';

const isReading = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';

// Digests are compared, so that the time taken tells nothing of the key.
const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

const hasFormKey = (request: Request): boolean => digest(request.param('form_key') ?? '') === digest(request.formKey);

/** Stands before every admin controller: it wants a user, that user's permission, and a form key for a change. */
export default class Guard implements ControllerGuard {
  private readonly session = inject(Session);
  private readonly acl = inject(Acl);
  private readonly logger = inject(Logger);

  async around(request: Request, controller: AdminController, proceed: () => Promise<Result>): Promise<Result> {
    const user = await this.session.userOf(request);
    if (!user && controller.openTo !== 'everyone') return this.toSignIn(request);
    request.registry.set(CURRENT_USER, user);
    request.registry.set(ACTIVE_MENU, controller.activeMenu);
    request.isAllowed = (resource) => this.acl.isAllowed(user?.role, resource);
    if (!(await this.admits(request, controller))) return denied(request);
    if (isReading(request) || hasFormKey(request)) return proceed();

    const text = request.translate('Nothing was changed. Go back, reload the page and try again.');
    if (user) return refusalPage(request, 403, request.translate('The form has expired'), text);
    request.messages.add('error', request.translate('The form has expired'));
    return this.toSignIn(request);
  }

  private async admits(request: Request, controller: AdminController): Promise<boolean> {
    const { aclResource, openTo } = controller;
    const resource = typeof aclResource === 'function' ? aclResource(request) : aclResource;
    if (!aclResource && !openTo)
      this.logger.warn(`${request.action?.className} is refused to everybody, since it states no aclResource.`);
    else if (resource && !this.acl.has(resource))
      this.logger.warn(`/${request.path} is refused to everybody, since no acl.xml declares "${resource}".`);
    const isGranted = aclResource ? request.isAllowed?.(resource ?? '') : openTo === 'users' || openTo === 'everyone';
    return Boolean(isGranted) && ((await controller.isAllowed?.(request)) ?? true);
  }

  private toSignIn(request: Request): Result {
    const here = request.url('', { _direct: request.path, _query: request.query });
    const next = isReading(request) && request.path ? here : undefined;
    return Result.redirect(request.url('adminhtml/auth/login', { _query: { next } }));
  }
}
