import Sqlite from 'better-sqlite3';
import { DiagnosticError, error, messageOf } from '../../diagnostics/diagnostic';

const isMissingBinary = (cause: unknown): boolean =>
  /Could not locate the bindings file|better_sqlite3\.node/.test(messageOf(cause)) ||
  (cause instanceof Error && 'code' in cause && cause.code === 'ERR_DLOPEN_FAILED');

/** better-sqlite3 loads its binary here. An install script makes that, for one version of Node and one system. */
export function openSqlite(file: string): Sqlite.Database {
  try {
    return new Sqlite(file, { fileMustExist: true });
  } catch (cause) {
    if (!isMissingBinary(cause)) throw cause;
    const message = `better-sqlite3 is not built for Node ${process.version} on this system.`;
    const remedy =
      'Run "npm pkg set allowScripts.better-sqlite3=true --json", then "npm rebuild better-sqlite3 --ignore-scripts=false". ' +
      'If that cannot download a binary, it needs Python, make and a C++ compiler.';
    throw new DiagnosticError(error('db/not-built', message, undefined, remedy), { cause });
  }
}
