import { DiagnosticError, type Report } from '../../diagnostics/diagnostic';
import { readText } from '../../formats/text';
import { LayoutEngine } from '../../layout-engine/layout-engine';
import type { Argument, BlockNode, Plan, PlanNode } from '../../layout-engine/plan';
import { isFlagSet, ScopeConfig } from '../../project/scope-config';
import type { StaticPackage } from '../plan/static-package';
import { BlockSources } from './block-sources';
import { idsInSetting } from './references';
import { idsInMarkup } from './scan-markup';

const TEMPLATE_FILE = /\.(phtml|njk)$/;

const quotedNames = (text: string): string[] => text.match(/(?<=["'])[\w:./-]+(?=["'])/g) ?? [];

/** Every string below some arguments, with its key. A component that is switched off has none. */
function stringsIn(items: Iterable<readonly [string | number, Argument]>): [string, string][] {
  return [...items].flatMap(([key, item]): [string, string][] => {
    if (item.type === 'string') return [[String(key), item.value]];
    return item.type === 'array' && !isDisabled(item) ? stringsIn(item.items) : [];
  });
}

function isDisabled(item: Argument | undefined): boolean {
  if (item?.type !== 'array') return false;
  const flag = item.items.get('componentDisabled');
  return flag?.type === 'boolean' ? flag.value : isDisabled(item.items.get('config'));
}

const isShown = (node: PlanNode | undefined, plan: Plan): boolean =>
  !node || (node.display && isShown(plan.nodes.get(node.parent ?? ''), plan));

/** Finds the AMD ids that each kind of page names in its layout and templates. */
export class PageTypes {
  /** A deploy knows no controllers, so any handle may be a page's. */
  readonly handles: readonly string[];
  private readonly engine: LayoutEngine;
  private readonly classes: BlockSources;
  private readonly settings: ReadonlyMap<string, string>[];
  private readonly known = new Map<string, readonly string[]>();

  constructor(
    private readonly staticPackage: StaticPackage,
    private readonly report: Report,
  ) {
    const { project, theme } = staticPackage;
    this.engine = new LayoutEngine(project, theme);
    const { handles, pageLayouts } = this.engine.files;
    this.handles = [...handles.keys()].filter((handle) => handle !== 'default' && !pageLayouts.has(handle)).sort();
    this.classes = new BlockSources(project, theme.area, readText);
    // Not the environment, so that the same sources give the same bundles everywhere.
    const config = new ScopeConfig(project, {});
    this.settings = Object.keys(project.settings.stores).map((code) => config.values('stores', code));
  }

  /** A handle such as `catalog_product_view_type_bundle` comes on top of those that its name starts with. */
  idsOfPage(handle = 'default'): readonly string[] {
    const bases = this.handles.filter((other) => handle.startsWith(`${other}_`));
    return [...this.idsOfTemplate('root.phtml'), ...this.idsOfLayout(['default', ...bases, handle])];
  }

  private idsOfLayout(handles: readonly string[]): readonly string[] {
    return this.once(handles.join(), () => {
      const isSetFlag = (path: string): boolean => this.settings.some((values) => isFlagSet(values.get(path)));
      const plan = this.engine.plan({ handles, isSetFlag, isAllowed: () => true });
      return [...plan.nodes.values()].flatMap((node) =>
        node.type === 'block' && isShown(node, plan) ? this.idsOfBlock(node) : [],
      );
    });
  }

  private idsOfBlock({ className = '', template, arguments: data, actions }: BlockNode): string[] {
    const strings = [...stringsIn(data), ...actions.flatMap((action) => stringsIn(action.arguments.entries()))];
    const inClass = this.once(`class ${className}`, () => {
      const code = this.classes.textOf(className);
      const handles = code.includes('loadLayout(') ? this.handles : [];
      return quotedNames(code).filter(
        (name) => name.includes('/') || TEMPLATE_FILE.test(name) || handles.includes(name),
      );
    });
    const module = className.split('\\', 2).join('_');
    const templates = [template ?? '', ...strings.map(([, value]) => value), ...inClass]
      .filter((name) => TEMPLATE_FILE.test(name))
      .flatMap((name) => (name.includes('::') || !module ? name : [name, `${module}::${name}`]));
    return [
      ...strings.flatMap(([key, value]) => idsInSetting(key, value)),
      ...templates.flatMap((id) => this.idsOfTemplate(id)),
      ...inClass.flatMap((name) => (this.engine.files.handles.has(name) ? this.idsOfLayout([name]) : name)),
    ];
  }

  /** A template that names its own id gets the next one in the fallback. */
  private idsOfTemplate(id: string, askedBy = ''): readonly string[] {
    const { fallback } = this.staticPackage;
    return this.once(`${id} ${askedBy}`, () => {
      const candidates = fallback.templateCandidates(id);
      const file = fallback.firstExisting(candidates.slice(candidates.indexOf(askedBy) + 1));
      if (!file?.endsWith('.njk')) return [];
      const text = readText(file);
      const others = quotedNames(text).filter((name) => TEMPLATE_FILE.test(name));
      return [...idsInMarkup(text), ...others.flatMap((other) => this.idsOfTemplate(other, file))];
    });
  }

  /** Also ends cycles. What cannot be read only makes a bundle smaller, so it does not stop the deploy. */
  private once(key: string, find: () => readonly string[]): readonly string[] {
    if (!this.known.has(key)) {
      this.known.set(key, []);
      try {
        this.known.set(key, [...new Set(find())]);
      } catch (cause) {
        if (!(cause instanceof DiagnosticError)) throw cause;
        for (const found of cause.diagnostics) this.report({ ...found, severity: 'warning' });
      }
    }
    return this.known.get(key) ?? [];
  }
}
