import Acl from 'Magento_Authorization/Model/Acl';
import {
  Area,
  childNamed,
  childrenNamed,
  didYouMean,
  fail,
  inject,
  readXml,
  requiredAttribute,
  type Source,
  type XmlElement,
} from 'vitrine';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const ANONYMOUS = 'anonymous';

export interface Route {
  readonly method: string;
  /** As `/V1/products/:sku`. */
  readonly url: string;
  readonly segments: readonly string[];
  readonly service: { readonly name: string; readonly method: string; readonly source: Source };
  /** The caller needs all of them. An anonymous route has none. */
  readonly resources: readonly string[];
}

const isParameter = (segment: string): boolean => segment.startsWith(':');

/** Sorts `/categories/list` before `/categories/:id`. */
const vagueness = ({ segments }: Route): string => segments.map((segment) => Number(isParameter(segment))).join('');

/** The routes of every module's webapi.xml. A later module's route replaces one with the same method and address. */
export default class RouteTable {
  private readonly acl = inject(Acl);
  readonly routes: readonly Route[];

  constructor() {
    const elements = inject(Area)
      .etcFiles('webapi.xml')
      .flatMap((file) => childrenNamed(readXml(file), 'route'));
    const routes = elements.map((element) => this.read(element));
    const distinct = new Map(routes.map((route) => [`${route.method} ${route.url.replace(/:\w+/g, ':')}`, route]));
    this.routes = [...distinct.values()].sort((a, b) => vagueness(a).localeCompare(vagueness(b)));
  }

  match(method: string, path: readonly string[]): { route: Route; params: Record<string, string> } | undefined {
    const route = this.routes.find(
      ({ segments, ...candidate }) =>
        candidate.method === method &&
        segments.length === path.length &&
        segments.every((segment, at) => isParameter(segment) || segment === path[at]),
    );
    const params = route?.segments.flatMap((segment, at) =>
      isParameter(segment) ? [[segment.slice(1), path[at]]] : [],
    );
    return route && { route, params: Object.fromEntries(params ?? []) };
  }

  private read(element: XmlElement): Route {
    const refuse = (message: string, remedy?: string): never =>
      fail('webapi/bad-route', message, element.source, remedy);
    const url = requiredAttribute(element, 'url').trim();
    const method = requiredAttribute(element, 'method').trim().toUpperCase();
    if (!/^\/V\d+(\/(:\w+|[\w.-]+))+\/?$/.test(url)) refuse(`"${url}" is not an address such as /V1/notes/:id.`);
    if (!METHODS.includes(method)) refuse(`"${method}" is not one of ${METHODS.join(', ')}.`);
    if (childNamed(element, 'data')) refuse('<data> is not supported.', 'Set such values in the service.');
    const service = childNamed(element, 'service') ?? refuse('The route names no <service>.');
    const resources = childrenNamed(childNamed(element, 'resources'), 'resource');
    if (!resources.length) refuse('The route names no <resource>.', 'Use ref="anonymous" to open it to everyone.');
    return {
      method,
      url: url.replace(/\/$/, ''),
      segments: url.split('/').filter(Boolean),
      service: {
        name: requiredAttribute(service, 'class'),
        method: requiredAttribute(service, 'method'),
        source: service.source,
      },
      resources: resources.map((resource) => this.idOf(resource)).filter((id) => id !== ANONYMOUS),
    };
  }

  private idOf(resource: XmlElement): string {
    const id = requiredAttribute(resource, 'ref');
    if (id === ANONYMOUS || this.acl.has(id)) return id;
    const remedy = didYouMean(id, [ANONYMOUS, ...this.acl.ids]);
    return fail('webapi/unknown-resource', `No acl.xml declares "${id}".`, resource.source, remedy);
  }
}
