import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { presentDiagnostic } from '../diagnostics/format';
import { RULES } from './checks';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

function artifactOf(file: string): object {
  if (isAbsolute(file)) return { uri: pathToFileURL(file).href };
  return { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: 'ROOT' };
}

function resultOf({ code, severity, message, remedy, file, line, column }: Diagnostic): object {
  const region = line && { startLine: line, startColumn: column };
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: { text: remedy ? `${message} ${remedy}` : message },
    locations: file ? [{ physicalLocation: { artifactLocation: artifactOf(file), region } }] : [],
  };
}

/** Findings as a SARIF 2.1.0 log, which code hosts show on the lines of a pull request. */
export function toSarif(findings: readonly Diagnostic[], root: string): object {
  const rules = RULES.map(({ code, severity, explanation }) => ({
    id: code,
    shortDescription: { text: explanation },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'vitrine', rules } },
        originalUriBaseIds: { ROOT: { uri: pathToFileURL(join(root, '/')).href } },
        columnKind: 'utf16CodeUnits',
        results: findings.map((finding) => resultOf(presentDiagnostic(finding, root))),
      },
    ],
  };
}
