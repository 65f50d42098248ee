import type { Request } from 'vitrine';
import type { z } from 'zod';

/** What one method of a service takes and gives. Types leave no trace at run time, so the schemas stand for them. */
export interface Operation {
  readonly summary: string;
  /** One object, with a field for each parameter. */
  readonly input: z.ZodObject;
  readonly output: z.ZodType;
}

export type Operations = Readonly<Record<string, Operation>>;

export type Input<Of extends Operation> = z.output<Of['input']>;

/** A class that webapi.xml can name: its operations, and a method for each. */
export type Service<Of extends Operations> = { readonly operations: Of } & {
  [Method in keyof Of]: (request: Request, input: Input<Of[Method]>) => Promise<z.output<Of[Method]['output']>>;
};
