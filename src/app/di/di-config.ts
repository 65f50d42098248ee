import type { Source } from '../../diagnostics/diagnostic';
import { childNamed, childrenNamed, requiredAttribute, type XmlElement } from '../../formats/xml';
import { mergeModuleXml } from '../../project/merge-xml';
import type { Project } from '../../project/project';
import { normalizeClassName } from '../code/class-lookup';

export interface Redirection {
  readonly type: string;
  readonly source: Source;
}

export interface TypeConfig {
  readonly arguments?: XmlElement;
  readonly plugins: readonly XmlElement[];
  readonly shared?: boolean;
}

/** The merged di.xml of one area. */
export interface DiConfig {
  readonly preferences: ReadonlyMap<string, Redirection>;
  readonly virtualTypes: ReadonlyMap<string, Redirection>;
  readonly types: ReadonlyMap<string, TypeConfig>;
}

export function readDiConfig(project: Project, area: string): DiConfig {
  const config = mergeModuleXml(project, 'di.xml', area);
  const nameIn = (element: XmlElement, attribute: string): string =>
    normalizeClassName(requiredAttribute(element, attribute));
  const redirections = (tag: string, key: string): Map<string, Redirection> =>
    new Map(
      childrenNamed(config, tag).map((entry) => [
        nameIn(entry, key),
        { type: nameIn(entry, 'type'), source: entry.source },
      ]),
    );

  const types = new Map<string, TypeConfig>();
  for (const type of [...childrenNamed(config, 'virtualType'), ...childrenNamed(config, 'type')]) {
    const { shared } = type.attributes;
    const virtual = types.get(nameIn(type, 'name'));
    types.set(nameIn(type, 'name'), {
      arguments: childNamed(type, 'arguments') ?? virtual?.arguments,
      plugins: [...(virtual?.plugins ?? []), ...childrenNamed(type, 'plugin')],
      shared: shared === undefined ? virtual?.shared : shared !== 'false',
    });
  }
  return { preferences: redirections('preference', 'for'), virtualTypes: redirections('virtualType', 'name'), types };
}
