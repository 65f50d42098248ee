import type { TransformFailure } from 'esbuild';
import { DiagnosticError, error } from '../../diagnostics/diagnostic';

const isFailure = (cause: unknown): cause is TransformFailure => cause instanceof Error && 'errors' in cause;

/** A `catch` handler that turns esbuild's errors into diagnostics on `file`. */
export const blaming =
  (code: string, file: string | undefined) =>
  (cause: unknown): never => {
    if (!isFailure(cause)) throw cause;
    const diagnostics = cause.errors.map(({ text, location }) =>
      error(code, `${text}.`, { file, line: location?.line, column: location ? location.column + 1 : undefined }),
    );
    throw new DiagnosticError(diagnostics);
  };
