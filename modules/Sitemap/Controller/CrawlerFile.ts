import BaseUrl, { originOf } from 'Magento_Store/Model/BaseUrl';
import { type Controller, inject, type Request, Result, type Store } from 'vitrine';

/** A file for crawlers, which take only whole addresses. */
export default abstract class CrawlerFile implements Controller {
  protected readonly contentType: string = 'application/xml; charset=utf-8';
  private readonly baseUrl = inject(BaseUrl);

  /** Nothing, if there is no such file. */
  protected abstract contentOf(request: Request): Promise<string | undefined>;

  async execute(request: Request): Promise<Result> {
    const content = await this.contentOf(request);
    return content === undefined ? Result.notFound() : Result.raw(content, { contentType: this.contentType });
  }

  /** Without a base URL it is the host that was asked. Reading a header keeps the answer out of every cache. */
  protected originFor(request: Request, store: Store): string {
    const asked = (): string => `${request.isSecure ? 'https' : 'http'}://${request.header('host') ?? ''}`;
    return this.baseUrl.origin(store) || originOf(asked()) || '';
  }
}
