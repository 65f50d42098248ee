import { inject, type Request, Result, type Router as RouterInterface } from 'vitrine';
import Components from './Components';
import type { Component } from './declarations';
import { SUBJECT } from './subject';

interface Route {
  readonly component: Component;
  /** The shared controller that answers. */
  readonly controller: string;
}

/** Gives each declared grid and form its addresses. A module's own controller at one of them comes first. */
export default class Router implements RouterInterface {
  private readonly components = inject(Components);
  /** By route, as `catalog/product/edit`. */
  readonly routes = new Map<string, Route>();

  constructor() {
    const { grids, forms } = this.components;
    const add = (component: Component, action: string, controller: string): void => {
      this.routes.set(`${component.id}/${action}`, { component, controller });
    };
    for (const form of forms.values()) {
      add(form, grids.has(form.id) ? 'edit' : 'index', 'admin/form/edit');
      if (form.newTitle) add(form, 'new', 'admin/form/edit');
      if (form.actions.length) add(form, 'action', 'admin/form/action');
    }
    for (const grid of grids.values()) {
      add(grid, 'index', 'admin/grid/index');
      add(grid, 'export', 'admin/grid/export');
      if (grid.actions.length) add(grid, 'mass', 'admin/grid/mass');
    }
  }

  match(request: Request): Result | undefined {
    const [frontName, controller = 'index', action = 'index', ...pairs] = request.path.replace(/\/+$/, '').split('/');
    const address = request.url(`${frontName}/${controller}/${action}`);
    const [route, found] = [...this.routes].find(([candidate]) => request.url(candidate) === address) ?? [];
    if (!route || !found) return undefined;
    for (let index = 0; index < pairs.length; index += 2)
      request.routeParams.set(pairs[index] ?? '', pairs[index + 1] ?? '');
    request.registry.set(SUBJECT, { component: found.component, action, handle: route.replaceAll('/', '_') });
    return Result.forward(found.controller);
  }
}
