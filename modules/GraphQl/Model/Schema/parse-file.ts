import { type DocumentNode, GraphQLError, parse, Source } from 'graphql';
import { DiagnosticError, type Source as Place } from 'vitrine';

// Strings and comments come first, so that nothing inside them is touched.
const LIBERTIES =
  /"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|#.*|=\s*\{\s*\}|\{\s*\}|\bextends(?=\s+(?:type|interface|input|enum)\s)|\bimplements\s+\w+(?:\s*,\s*\w+)+/g;

/** Magento takes `extends`, empty braces and commas between interfaces. Positions stay as they are. */
function toStandard(match: string): string {
  if (match === 'extends') return 'extend ';
  if (match.startsWith('{')) return match.replace(/[{}]/g, ' ');
  return match.startsWith('implements') ? match.replaceAll(',', '&') : match;
}

export function placeOf({ source, locations }: GraphQLError): Place | undefined {
  const [location] = locations ?? [];
  return source && location && { file: source.name, ...location };
}

export function refuseSchema(errors: readonly GraphQLError[]): never {
  throw new DiagnosticError(
    errors.map((error) => ({
      code: 'graphql/bad-schema',
      severity: 'error',
      message: error.message,
      ...placeOf(error),
    })),
  );
}

export function parseSchema(text: string, file: string): DocumentNode['definitions'] {
  if (!text.replace(/#.*/g, '').trim()) return [];
  try {
    return parse(new Source(text.replace(LIBERTIES, toStandard), file)).definitions;
  } catch (cause) {
    if (cause instanceof GraphQLError) refuseSchema([cause]);
    throw cause;
  }
}
