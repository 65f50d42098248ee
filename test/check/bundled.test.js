import { expect, test } from 'vitest';
import { runChecks } from '../../src/check/run-checks';
import { formatDiagnostic } from '../../src/diagnostics/format';
import { packagePath } from '../../src/project/package-path';
import { Project } from '../../src/project/project';
import { createProject } from '../support/project';

const project = new Project(createProject());

test.each(project.themes)('the bundled code is clean in $code, in both demo locales', async (theme) => {
  const findings = await runChecks(project, { themes: [theme], locales: ['en_US', 'de_DE'] });
  expect(findings.map((finding) => formatDiagnostic(finding, packagePath()))).toEqual([]);
});
