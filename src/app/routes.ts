import { join } from 'node:path';
import { fail, type Source } from '../diagnostics/diagnostic';
import { childrenNamed, requiredAttribute, type XmlElement } from '../formats/xml';
import { mergeModuleXml } from '../project/merge-xml';
import type { Project } from '../project/project';

export interface ControllerAction {
  readonly routeId: string;
  /** As `catalog_product_view`: also the page's layout handle. */
  readonly fullName: string;
  readonly module: string;
  readonly className: string;
  readonly source: Source;
}

/** A route's modules in lookup order: `before="Other"` lets a module replace the other's controllers. */
function moduleOrder(route: XmlElement): string[] {
  const names: string[] = [];
  for (const module of childrenNamed(route, 'module')) {
    const { before, after } = module.attributes;
    const afterIndex = after === undefined ? -1 : names.indexOf(after);
    const last = afterIndex === -1 ? names.length : afterIndex + 1;
    names.splice(
      before === undefined ? last : Math.max(0, names.indexOf(before)),
      0,
      requiredAttribute(module, 'name'),
    );
  }
  return names;
}

/** The controllers that the routes.xml files of an area expose, as `frontName/controller/action`. */
export class Routes {
  private readonly frontNames = new Map<string, string>();
  private readonly actions = new Map<string, ControllerAction>();

  constructor(
    private readonly project: Project,
    private readonly area: string,
  ) {
    const routers = childrenNamed(mergeModuleXml(project, 'routes.xml', area), 'router');
    for (const route of routers.flatMap((router) => childrenNamed(router, 'route'))) this.add(route);
  }

  frontNameOf(routeId: string): string {
    return this.frontNames.get(routeId) ?? routeId;
  }

  hasFrontName(frontName: string): boolean {
    return [...this.frontNames.values()].includes(frontName);
  }

  find(frontName: string, controller = 'index', action = 'index'): ControllerAction | undefined {
    return this.actions.get(`${frontName}/${`${controller}/${action}`.toLowerCase()}`);
  }

  private add(route: XmlElement): void {
    const routeId = requiredAttribute(route, 'id');
    const frontName = route.attributes.frontName ?? routeId;
    const rival = [...this.frontNames].find(([, name]) => name === frontName)?.[0];
    if (rival) {
      const remedy = `Choose another, or use id="${rival}" to add controllers to that route.`;
      fail(
        'routes/duplicate-front-name',
        `The route "${rival}" already has the frontName "${frontName}".`,
        route.source,
        remedy,
      );
    }
    this.frontNames.set(routeId, frontName);
    for (const module of moduleOrder(route).reverse()) {
      const path = this.project.modules.find(({ name }) => name === module)?.path;
      if (!path) continue;
      for (const file of this.controllerFiles(join(path, 'Controller'))) {
        const segments = this.area === 'frontend' ? file : file.slice(1);
        if (segments.length < 2 || this.areaOfFolder(path, file[0]) !== this.area) continue;
        const key = `${segments.slice(0, -1).join('_')}/${segments.at(-1)}`.toLowerCase();
        const className = [module.replace('_', '\\'), 'Controller', ...file].join('\\');
        const fullName = `${routeId}_${key.replace('/', '_')}`.toLowerCase();
        this.actions.set(`${frontName}/${key}`, { routeId, fullName, module, className, source: route.source });
      }
    }
  }

  /** `Controller/Partner` belongs to the area `partner` if the module has routes there, and is then no storefront page. */
  private areaOfFolder(modulePath: string, folder = ''): string {
    const area = folder.toLowerCase();
    const hasRoutes = area === 'adminhtml' || this.project.files.isFile(join(modulePath, 'etc', area, 'routes.xml'));
    return hasRoutes ? area : 'frontend';
  }

  private controllerFiles(folder: string): string[][] {
    const { files } = this.project;
    return [
      ...files.files(folder).flatMap((name) => (/^\w+\.(ts|js|php)$/.test(name) ? [[name.replace(/\..*/, '')]] : [])),
      ...files
        .folders(folder)
        .flatMap((name) => this.controllerFiles(join(folder, name)).map((rest) => [name, ...rest])),
    ];
  }
}
