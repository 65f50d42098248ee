import { join } from 'node:path';
import { readXml, type XmlElement } from '../formats/xml';
import { mergeElements, mergeModuleXml } from './merge-xml';
import type { Project } from './project';

/** The etc/view.xml files of the modules and then of a theme's chain, merged. */
export function readViewConfig(project: Project, themeCode: string): XmlElement | undefined {
  return project
    .themeChain(project.theme('frontend', themeCode))
    .map((theme) => join(theme.path, 'etc/view.xml'))
    .filter((file) => project.files.isFile(file))
    .map(readXml)
    .reduceRight<XmlElement | undefined>(mergeElements, mergeModuleXml(project, 'view.xml', 'frontend'));
}
