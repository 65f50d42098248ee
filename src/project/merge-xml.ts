import { join } from 'node:path';
import { readXml, type XmlElement } from '../formats/xml';
import type { Project } from './project';

const ID_ATTRIBUTES = ['referenceId', 'id', 'name', 'for'];

function identity({ name, attributes }: XmlElement): string {
  const id = ID_ATTRIBUTES.map((attribute) => attributes[attribute]).find((value) => value !== undefined);
  // A queue's publishers and bindings have no id of their own.
  return id === undefined
    ? [name, attributes.topic, attributes.destination].join()
    : `${name} ${id.replace(/^\\/, '')}`;
}

/** Elements with the same tag and id merge: later attributes and text win, and children keep their first place. */
export function mergeElements(earlier: XmlElement | undefined, later: XmlElement): XmlElement {
  const [earlierType, laterType] = [earlier?.attributes['xsi:type'], later.attributes['xsi:type']];
  const kept = earlierType && laterType && earlierType !== laterType ? undefined : earlier;
  const children = new Map(kept?.children.map((child) => [identity(child), child]));
  for (const child of later.children)
    children.set(identity(child), mergeElements(children.get(identity(child)), child));
  return { ...later, attributes: { ...kept?.attributes, ...later.attributes }, children: [...children.values()] };
}

/** One `etc/` file of every enabled module: all the global files, then all those of the area. */
export function moduleEtcFiles(project: Project, fileName: string, area = 'global'): string[] {
  const folders = area === 'global' ? ['etc'] : ['etc', join('etc', area)];
  return folders
    .flatMap((folder) => project.modules.map((module) => join(module.path, folder, fileName)))
    .filter((file) => project.files.isFile(file));
}

export function mergeModuleXml(project: Project, fileName: string, area = 'global'): XmlElement | undefined {
  return moduleEtcFiles(project, fileName, area).map(readXml).reduce<XmlElement | undefined>(mergeElements, undefined);
}
