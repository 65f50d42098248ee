// Writes the declarations of src/ and the bundled modules to dist/types, for the editors of projects that use them.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const COMPILER = 'node_modules/typescript/bin/tsc';

// A checkout that was installed with --omit=dev runs without them.
if (existsSync(COMPILER)) {
  rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, [COMPILER, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
}
