import { Area, childNamed, childrenNamed, fail, inject, requiredAttribute, type XmlElement } from 'vitrine';

/** Granting it grants every resource, present and future. */
export const ALL_RESOURCES = 'Magento_Backend::all';

export interface AclResource {
  readonly id: string;
  /** A phrase to translate. */
  readonly title: string;
  readonly children: readonly AclResource[];
}

export interface Grant {
  readonly resources: readonly string[];
}

const sortOrderOf = ({ attributes }: XmlElement): number => Number(attributes.sortOrder) || 0;

/** The resources of every module's acl.xml. */
export default class Acl {
  private readonly declared = new Map<string, XmlElement>();
  readonly tree = this.read(childNamed(childNamed(inject(Area).mergedXml('acl.xml'), 'acl'), 'resources'));

  get ids(): string[] {
    return [ALL_RESOURCES, ...this.declared.keys()];
  }

  has(id: string): boolean {
    return id === ALL_RESOURCES || this.declared.has(id);
  }

  /** A role has exactly what it lists, and neither the parents nor the children of that. Nobody has an undeclared resource. */
  isAllowed(role: Grant | undefined, id: string): boolean {
    return this.has(id) && (role?.resources.some((granted) => granted === id || granted === ALL_RESOURCES) ?? false);
  }

  private read(parent: XmlElement | undefined): AclResource[] {
    return childrenNamed(parent, 'resource')
      .filter(({ attributes }) => !['true', '1'].includes(attributes.disabled ?? ''))
      .sort((a, b) => sortOrderOf(a) - sortOrderOf(b))
      .map((element) => {
        const id = requiredAttribute(element, 'id');
        const rival = this.declared.get(id)?.source;
        if (rival) {
          const remedy = `Nest it as ${rival.file}:${rival.line} does.`;
          fail('acl/duplicate-resource', `The resource "${id}" has two different parents.`, element.source, remedy);
        }
        this.declared.set(id, element);
        return { id, title: element.attributes.title ?? id, children: this.read(element) };
      });
  }
}
