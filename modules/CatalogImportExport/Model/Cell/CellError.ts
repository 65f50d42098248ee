const QUOTED_LENGTH = 60;

/** A cell that cannot be read. The row adds where it is. */
export class CellError extends Error {
  constructor(
    message: string,
    readonly remedy?: string,
  ) {
    super(message);
  }
}

/** @example refuse('abc', 'is not a number') */
export function refuse(value: string, problem: string, remedy?: string): never {
  const shown = value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value;
  throw new CellError(`${JSON.stringify(shown)} ${problem}.`, remedy);
}
