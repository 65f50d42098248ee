import { type Controller, inject, type Request, Result } from 'vitrine';
import SectionPool from '../../CustomerData/SectionPool';

/** `?sections=cart,messages` gives those sections of the visitor's data; without the parameter, all of them. */
export default class Load implements Controller {
  private readonly pool = inject(SectionPool);

  async execute(request: Request): Promise<Result> {
    const { names } = this.pool;
    const asked = new Set((request.param('sections') ?? '').split(',').filter(Boolean));
    const wanted = !asked.size || asked.has('*') ? names : [...asked];
    const unknown = wanted.find((name) => !names.includes(name));
    if (unknown)
      return Result.json({ message: `There is no section "${unknown}". There are: ${names.join(', ')}.` }, 400);
    return Result.raw(JSON.stringify(await this.pool.getSectionsData(request, wanted)), {
      contentType: 'application/json; charset=utf-8',
      headers: { 'Cache-Control': 'private, no-store' },
    });
  }
}
