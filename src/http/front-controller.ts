import type { Application } from '../app/application';
import type { ObjectManager } from '../app/di/object-manager';
import { EventManager } from '../app/events';
import { GuardList } from '../app/guard-list';
import type { Request } from '../app/request';
import {
  type Controller,
  type ControllerGuard,
  type FrontController as OwnFrontController,
  type PageResult,
  type RawResult,
  Result,
} from '../app/result';
import { RouterList } from '../app/router-list';
import type { ControllerAction } from '../app/routes';
import { fail } from '../diagnostics/diagnostic';
import { comesFromThisSite } from './forgery';
import { HttpError } from './http-error';
import type { AreaSetup } from './served-area';

const MAX_FORWARDS = 20;
const READING_METHODS = ['GET', 'HEAD'];
const FRONT_CONTROLLER = 'Magento\\Framework\\App\\FrontControllerInterface';

export const ownFrontController = (objects: ObjectManager): OwnFrontController | undefined =>
  objects.hasPreference(FRONT_CONTROLLER) ? objects.get<OwnFrontController>(FRONT_CONTROLLER) : undefined;

/** Finds who answers a request, and follows forwards until there is something to send. */
export class FrontController {
  private readonly objects: ObjectManager;
  private readonly events: EventManager;
  private readonly guards: readonly ControllerGuard[];
  private readonly own?: OwnFrontController;

  constructor(
    private readonly app: Application,
    private readonly area?: AreaSetup,
  ) {
    this.objects = app.objects(area?.code ?? 'frontend');
    this.guards = this.objects.get(GuardList).guards;
    this.own = area && ownFrontController(this.objects);
    this.events = this.objects.get(EventManager);
  }

  async dispatch(request: Request): Promise<PageResult | RawResult> {
    let result = await (this.own ? this.own.dispatch(request) : this.route(request));
    let wasNotFound = false;
    for (let step = 0; step < MAX_FORWARDS; step++) {
      if (result.kind === 'page' || result.kind === 'raw') return result;
      if (result.kind === 'forward') {
        for (const [name, value] of Object.entries(result.params)) request.routeParams.set(name, String(value));
        result = (await this.runController(result.route, request, wasNotFound)) ?? Result.notFound();
      } else {
        if (wasNotFound) throw new HttpError(404, 'There is no such page.');
        wasNotFound = true;
        result = Result.forward((this.area ? this.area.noRoute : request.store.config('web/default/no_route')) ?? '');
      }
    }
    return fail('http/forward-loop', `Controllers forwarded more than ${MAX_FORWARDS} times.`, request.action?.source);
  }

  private async route(request: Request): Promise<Result> {
    const front = this.area ? this.area.defaultRoute : request.store.config('web/default/front');
    const standard = await this.runController(request.path || front || '', request);
    if (standard) return standard;
    for (const router of this.objects.get(RouterList).routers) {
      const result = await router.match(request);
      if (result) return result;
    }
    return Result.notFound();
  }

  /** `path` is `frontName/controller/action/key/value/...`. */
  private async runController(path: string, request: Request, takesAnyMethod = false): Promise<Result | undefined> {
    const [frontName = '', controllerName, actionName, ...pairs] = path.replace(/\/+$/, '').split('/');
    const action = (this.area ?? this.app).routes.find(frontName, controllerName, actionName);
    const controller = action && this.objects.get<Partial<Controller>>(action.className, action.source);
    if (!action || !controller?.execute) return undefined;
    if (!takesAnyMethod) this.admit(request, controller);
    for (let index = 0; index < pairs.length; index += 2)
      request.routeParams.set(pairs[index] ?? '', pairs[index + 1] ?? '');
    request.action = action;

    const proceed = async (depth: number): Promise<Result> => {
      const guard = this.guards[depth];
      if (guard) return guard.around(request, controller as Controller, () => proceed(depth + 1));
      return this.execute(controller as Controller, action, request);
    };
    return proceed(0);
  }

  private async execute(controller: Controller, action: ControllerAction, request: Request): Promise<Result> {
    await this.announce('controller_action_predispatch', action, { request });
    const result = await controller.execute(request);
    if (!result?.kind) {
      fail(
        'http/no-result',
        `${action.className} returned no result.`,
        action.source,
        'Return Result.page() or another Result.',
      );
    }
    await this.announce('controller_action_postdispatch', action, { request, result });
    return result;
  }

  private admit(request: Request, { methods = READING_METHODS, acceptsCrossSitePosts }: Partial<Controller>): void {
    // A controller that has taken a post may forward to a page, to show its form again.
    if (request.action && methods.includes('GET') && !methods.includes(request.method)) return;
    if (!methods.includes(request.method === 'HEAD' ? 'GET' : request.method)) {
      throw new HttpError(405, `This address does not take ${request.method} requests.`, { Allow: methods.join(', ') });
    }
    if (READING_METHODS.includes(request.method) || acceptsCrossSitePosts || comesFromThisSite(request)) return;
    throw new HttpError(
      403,
      "The request did not come from this shop's pages: it needs this site as its Origin, or a form_key that matches the form_key cookie.",
    );
  }

  private async announce(event: string, action: ControllerAction, data: Record<string, unknown>): Promise<void> {
    for (const name of [event, `${event}_${action.routeId}`, `${event}_${action.fullName}`])
      await this.events.dispatch(name, data);
  }
}
