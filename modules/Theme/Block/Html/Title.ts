import { Template } from 'vitrine';

/** The page's heading. */
export default class Title extends Template {
  private heading?: string;

  setPageTitle(heading: string): void {
    this.heading = heading;
  }

  hasPageTitle(): boolean {
    return this.heading !== undefined;
  }

  /** What was set, or else the document's title. */
  getPageHeading(): string {
    return this.heading ?? this.pageConfig.title;
  }
}
