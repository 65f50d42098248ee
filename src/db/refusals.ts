import { fail } from '../diagnostics/diagnostic';

export const WRITE_WAIT_MS = 60_000;

export const failAsBusy = (): never =>
  fail('db/busy', 'Another process has been writing to the database for a minute.');

export const failToStream = (): never =>
  fail('db/no-streams', 'Queries cannot be streamed.', undefined, 'Read the rows in pages, by primary key.');
