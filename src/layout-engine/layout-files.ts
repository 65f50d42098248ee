import { join } from 'node:path';
import { type Diagnostic, DiagnosticError, error, messageOf, type Report } from '../diagnostics/diagnostic';
import { childrenNamed, parseChangedXml, readXmlText, type XmlElement } from '../formats/xml';
import type { Theme } from '../project/components';
import type { Project } from '../project/project';
import { collectFiles, type FilesByHandle } from './collect-files';

const escapeXml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** The layout files of one theme. Each is parsed once, when first needed; one that cannot be read is skipped. */
export class LayoutFiles {
  /** Files in page_layout/ folders serve ordinary handles too, after all others. */
  readonly handles: FilesByHandle;
  readonly pageLayouts: FilesByHandle;
  private readonly parsed = new Map<string, XmlElement | undefined>();
  private readonly faults: Diagnostic[] = [];
  private listed?: ReadonlySet<string>;

  constructor(
    private readonly project: Project,
    private readonly theme: Theme,
    private readonly baseUrl = '/',
    /** Takes the overrides that have nothing to replace, which are otherwise refused. */
    report?: Report,
  ) {
    const handles = new Map(collectFiles(project, theme, 'layout', report));
    this.pageLayouts = collectFiles(project, theme, 'page_layout', report);
    for (const [name, files] of this.pageLayouts) handles.set(name, [...(handles.get(name) ?? []), ...files]);
    this.handles = handles;
  }

  /** The root elements of those files that can be read. */
  read(files: readonly string[] = []): XmlElement[] {
    return files.flatMap((file) => {
      if (!this.parsed.has(file)) this.parsed.set(file, this.parse(file));
      return this.parsed.get(file) ?? [];
    });
  }

  readAll(): XmlElement[] {
    return this.read([...this.handles.values()].flat());
  }

  /** Why files are skipped, whichever handle they serve. */
  unreadable(): readonly Diagnostic[] {
    this.readAll();
    this.listedPageLayouts();
    return [...this.faults];
  }

  /** The page layouts that the application may ask for: those in any layouts.xml, of any theme. */
  listedPageLayouts(): ReadonlySet<string> {
    this.listed ??= new Set(
      this.read(this.pageLayoutLists())
        .flatMap((list) => childrenNamed(list, 'layout'))
        .flatMap((layout) => layout.attributes.id || []),
    );
    return this.listed;
  }

  private pageLayoutLists(): string[] {
    const { baseLayer, modules, themes, files } = this.project;
    const views = [...(baseLayer.layout ? [baseLayer.layout] : []), ...modules.map(({ path }) => join(path, 'view'))];
    const folders = [
      ...views.flatMap((view) => [join(view, 'base'), join(view, this.theme.area)]),
      ...themes.flatMap(({ path }) => files.folders(path).map((module) => join(path, module))),
    ];
    return folders.map((folder) => join(folder, 'layouts.xml')).filter((file) => files.isFile(file));
  }

  private parse(file: string): XmlElement | undefined {
    try {
      const text = readXmlText(file).replace(/\{\{base(?:Secure)?Url\}\}/g, () => escapeXml(this.baseUrl));
      return parseChangedXml(text, file);
    } catch (cause) {
      const unreadable = error('layout/unreadable', `The file cannot be read: ${messageOf(cause)}.`, { file, line: 1 });
      for (const fault of cause instanceof DiagnosticError ? cause.diagnostics : [unreadable]) {
        this.faults.push({ ...fault, message: `${fault.message} The whole file is skipped.` });
      }
      return undefined;
    }
  }
}
