import { type Diagnostic, DiagnosticError, error, messageOf } from '../diagnostics/diagnostic';
import { readText } from '../formats/text';
import { readXml, type XmlElement } from '../formats/xml';
import { outlineTemplate, type TemplateOutline } from '../view/nunjucks/outline';

/** Reads each file once for all checks and themes. One that cannot be read counts as empty and leaves a fault. */
export class SourceFiles {
  private readonly faults = new Map<string, readonly Diagnostic[]>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly outlines = new Map<string, TemplateOutline | undefined>();
  private readonly documents = new Map<string, XmlElement | undefined>();

  text(file: string): string {
    return this.once(this.texts, file, () => readText(file)) ?? '';
  }

  outline(file: string): TemplateOutline | undefined {
    return file.endsWith('.njk')
      ? this.once(this.outlines, file, () => outlineTemplate(this.text(file), file))
      : undefined;
  }

  xml(file: string): XmlElement | undefined {
    return this.once(this.documents, file, () => readXml(file));
  }

  /** What went wrong when the file was read. */
  faultsOf(file: string): readonly Diagnostic[] {
    return this.faults.get(file) ?? [];
  }

  private once<T>(known: Map<string, T | undefined>, file: string, read: () => T): T | undefined {
    if (known.has(file)) return known.get(file);
    try {
      known.set(file, read());
    } catch (cause) {
      const unreadable = error('file/unreadable', `The file cannot be read: ${messageOf(cause)}.`, { file, line: 1 });
      this.faults.set(file, cause instanceof DiagnosticError ? cause.diagnostics : [unreadable]);
      known.set(file, undefined);
    }
    return known.get(file);
  }
}
