import { Area, inject, type Observer, type Request } from 'vitrine';
import SectionInvalidator from '../CustomerData/SectionInvalidator';

const READING_METHODS = ['GET', 'HEAD'];

/** Applies sections.xml to each request that may change something. */
export default class InvalidateSections implements Observer<{ request: Request }> {
  private readonly invalidator = inject(SectionInvalidator);
  private readonly area = inject(Area);
  private rules?: { readonly action: string; readonly sections: readonly string[] }[];

  execute({ request }: { request: Request }): void {
    if (READING_METHODS.includes(request.method)) return;
    this.rules ??= (this.area.mergedXml('sections.xml')?.children ?? []).map(({ attributes, children }) => ({
      action: (attributes.name ?? '').toLowerCase().replace(/^\/+|\/+$/g, ''),
      sections: children.length ? children.map((section) => section.attributes.name ?? '') : ['*'],
    }));
    const [path, handle] = [`${request.path}/`.toLowerCase(), request.action?.fullName.toLowerCase()];
    const matching = this.rules.filter(
      ({ action }) => action === '*' || path.startsWith(`${action}/`) || action.replaceAll('/', '_') === handle,
    );
    this.invalidator.invalidate(
      request,
      matching.flatMap(({ sections }) => sections),
    );
  }
}
