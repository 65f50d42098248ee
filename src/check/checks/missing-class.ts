import { basename, join, relative } from 'node:path';
import { closestName, didYouMean, didYouMeanAt } from '../../diagnostics/suggest';
import { descendantsOf, type XmlElement } from '../../formats/xml';
import { toClassName } from '../../layout-engine/attribute-values';
import { classUses } from '../../layout-engine/check-classes';
import { ClassFinder, FRAMEWORK_BLOCKS } from '../../layout-engine/find-class';
import { type Check, Rule, unlessUnused } from '../rule';
import type { ThemeScope } from '../theme-scope';

const UNKNOWN = new Rule(
  'class/unknown',
  'error',
  'A layout, `di.xml` or `events.xml` names a class that no file or virtual type has, in that letter case.',
);
const PHP_ONLY = new Rule(
  'class/php-only',
  'error',
  'A class exists only as PHP, which never runs. Not reported in a Magento checkout.',
);

const CLASS_ATTRIBUTES = new Map([
  ['block', 'class'],
  ['referenceBlock', 'class'],
  ['preference', 'type'],
  ['plugin', 'type'],
  ['virtualType', 'type'],
  ['observer', 'instance'],
]);

function classNamedBy({ name, attributes, text }: XmlElement): string {
  if (attributes['xsi:type'] === 'object') return toClassName(text);
  const isValue = name === 'argument' || name === 'item';
  return toClassName(
    (isValue
      ? (attributes.helper?.split('::')[0] ?? attributes.model)
      : attributes[CLASS_ATTRIBUTES.get(name) ?? '']) ?? '',
  );
}

function suggestion(className: string, scope: ThemeScope): string | undefined {
  const { allModules } = scope.project;
  const moduleName = className.split('\\', 2).join('_');
  const module = allModules.get(moduleName) ?? allModules.get(closestName(moduleName, allModules.keys()) ?? '');
  const nameOf = (file: string): string =>
    join(module?.name.replace('_', '/') ?? '', relative(module?.path ?? '', file))
      .replace(/\.\w+$/, '')
      .replaceAll('/', '\\');
  const classes = new Map((module ? scope.codeOf(module) : []).map((file) => [nameOf(file), file]));
  return didYouMean(className, FRAMEWORK_BLOCKS) ?? didYouMeanAt(className, classes);
}

// Magento generates classes for its wiring, and Vitrine's own are not files.
function wiringElements({ project, wiringFiles, sources }: ThemeScope): XmlElement[] {
  return (project.isMagentoCheckout ? [] : wiringFiles)
    .filter((file) => ['di.xml', 'events.xml'].includes(basename(file)))
    .flatMap((file) => sources.xml(file) ?? [])
    .flatMap(descendantsOf)
    .filter((element) => !classNamedBy(element).startsWith('Magento\\Framework\\'));
}

export const missingClass: Check = {
  rules: [UNKNOWN, PHP_ONLY],
  *run(scope) {
    const { project, theme, layouts, layoutElements } = scope;
    const classes = new ClassFinder(project, theme.area);
    const isOnAPage = (className: string): boolean =>
      layouts.refusals.length > 0 ||
      layouts.pages.some(({ plan }) =>
        [...plan.nodes.values()].some(
          (node) => node.type === 'block' && classUses(node).some((use) => use.className === className),
        ),
      );
    const wiring = new Set(wiringElements(scope));
    for (const element of [...layoutElements, ...wiring]) {
      const className = classNamedBy(element);
      const place = className ? classes.find(className) : undefined;
      if (place?.kind === 'missing') {
        const remedy =
          suggestion(className, scope) ??
          (place.expectedFile ? `Create ${place.expectedFile}.` : 'No module has that namespace.');
        yield unlessUnused(
          UNKNOWN.at(element.source, `There is no class "${className}".`, remedy),
          wiring.has(element) || isOnAPage(className),
        );
      } else if (place?.kind === 'php' && !project.isMagentoCheckout) {
        const finding = PHP_ONLY.at(
          element.source,
          `"${className}" exists only as PHP.`,
          `Port ${place.file} to a .ts file beside it.`,
        );
        yield unlessUnused(finding, wiring.has(element) || isOnAPage(className));
      }
    }
  },
};
