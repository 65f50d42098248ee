import { withDeclaredNames } from 'Vitrine_ServiceContract/Model/fields';
import ServiceError, { invalidField, missingField } from 'Vitrine_ServiceContract/Model/ServiceError';
import { parse } from 'qs';
import type { Request } from 'vitrine';
import type { z } from 'zod';

const MAX_ERRORS = 20;

function bodyOf({ body }: Request): unknown {
  if (!body?.length) return {};
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
  } catch (cause) {
    throw new ServiceError('input', 'The body is not JSON in UTF-8: %reason', { reason: (cause as Error).message });
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new ServiceError('input', 'The body must be a JSON object.');
}

function errorsOf(issue: z.core.$ZodIssue): ServiceError[] {
  const nameOf = (...more: string[]): string => [...issue.path, ...more].join('.');
  if (issue.code === 'unrecognized_keys') {
    const phrase = '"%fieldName" is not supported. Correct the field name and try again.';
    return issue.keys.slice(0, MAX_ERRORS).map((key) => new ServiceError('input', phrase, { fieldName: nameOf(key) }));
  }
  return [
    issue.input === undefined ? missingField(nameOf()) : invalidField(nameOf(), issue.message.replace(/\.?$/, '.')),
  ];
}

/** The query, the body and the path's parameters, each overruling the one before, as the schema reads them. */
export function readInput(request: Request, params: Readonly<Record<string, string>>, schema: z.ZodObject): unknown {
  const query = parse(String(request.query), { depth: 6, arrayLimit: 100 });
  const sources = [query, bodyOf(request), params].map((given) => withDeclaredNames(given, Object.keys(schema.shape)));
  const result = schema.safeParse(Object.assign({}, ...sources), { reportInput: true });
  if (result.success) return result.data;
  throw new AggregateError(result.error.issues.slice(0, MAX_ERRORS).flatMap(errorsOf).slice(0, MAX_ERRORS));
}
