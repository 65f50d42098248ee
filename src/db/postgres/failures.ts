import { fail, messageOf } from '../../diagnostics/diagnostic';
import { failAsBusy } from '../refusals';

const LOCK_NOT_AVAILABLE = '55P03';
const UNDEFINED_TABLE = '42P01';
/** The SQLSTATEs of a lost connection, exhausted resources, a shutdown, and a primary that has become a replica. */
const OUTAGE = /^(08|53|57P|25006)/;

/** The SQLSTATE, if the server itself answered. */
export const stateOf = (cause: unknown): string | undefined =>
  cause instanceof Error && 'severity' in cause && 'code' in cause ? String(cause.code) : undefined;

export function isOutage(cause: unknown): boolean {
  const state = stateOf(cause);
  return state === undefined ? !(cause instanceof TypeError) : OUTAGE.test(state);
}

/** Never names the URL, which may hold a password. */
export function failAsUnavailable(cause: unknown): never {
  const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause).replace(/\.$/, '');
  const remedy = 'Check that it is running, and "databaseUrl" in app/etc/env.json or VITRINE_DATABASE_URL.';
  return fail('db/unavailable', `Cannot use PostgreSQL: ${reason}.`, undefined, remedy);
}

export function failQuery(cause: unknown): never {
  if (isOutage(cause)) failAsUnavailable(cause);
  if (stateOf(cause) === LOCK_NOT_AVAILABLE) failAsBusy();
  if (stateOf(cause) === UNDEFINED_TABLE)
    fail('db/missing', `The database lacks a table: ${messageOf(cause)}.`, undefined, 'Run "vitrine setup:upgrade".');
  throw cause;
}
