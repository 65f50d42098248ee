import Menu, { type MenuItem } from 'Magento_Backend/Model/Menu';
import { sectionUrl } from 'Magento_Config/Model/Scopes';
import Structure from 'Magento_Config/Model/Structure';
import { inject, type Request } from 'vitrine';

const SEPARATOR = ' - ';

export interface Item {
  readonly label: string;
  readonly url: string;
  /** What is on the page, by which it is found too. */
  readonly keywords: readonly string[];
}

/** An entry that only groups others lends them its name, and is no item itself. */
const itemsOf = (entries: readonly MenuItem[], parents: readonly string[] = []): Item[] =>
  entries.flatMap(({ title, url, children }) => {
    const names = [...parents, title];
    return [...(url ? [{ label: names.join(SEPARATOR), url, keywords: [] }] : []), ...itemsOf(children, names)];
  });

/** The places that a user may jump to. A plugin on `getItems` adds more. */
export default class Items {
  private readonly menu = inject(Menu);
  private readonly structure = inject(Structure);

  getItems(request: Request): Item[] {
    const sections = this.structure.tabsFor(request).flatMap((tab) => tab.sections);
    return [
      ...itemsOf(this.menu.itemsFor(request)),
      ...sections.map((section) => ({
        label: [request.translate('Configuration'), request.translate(section.label)].join(SEPARATOR),
        url: sectionUrl(request, section),
        keywords: [
          ...new Set(
            section.groups.flatMap((group) => [group, ...group.settings]).map(({ label }) => request.translate(label)),
          ),
        ],
      })),
    ];
  }
}
