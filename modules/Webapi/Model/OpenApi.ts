import { inject } from 'vitrine';
import { z } from 'zod';
import RouteTable, { type Route } from './RouteTable';
import ServiceLocator from './ServiceLocator';

const problem = z.object({ message: z.string(), parameters: z.record(z.string(), z.unknown()).optional() });
const refusal = problem.extend({ errors: z.array(problem).optional() });

function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output') {
  const { $schema: _dialect, ...converted } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
  return converted;
}

const json = (schema: object) => ({ 'application/json': { schema } });

/** References inside a recursive schema start from its own root, which in the document is `place`. */
const placed = (schema: object, place: readonly string[]): object => {
  const pointer = place.map((key) => encodeURIComponent(key.replaceAll('/', '~1'))).join('/');
  return JSON.parse(JSON.stringify(schema).replaceAll('"$ref":"#', `"$ref":"#/${pointer}`));
};

/** Describes every route in OpenAPI 3.1, from the schemas that check its input. */
export default class OpenApi {
  private readonly table = inject(RouteTable);
  private readonly services = inject(ServiceLocator);
  private text?: string;

  document(): string {
    this.text ??= JSON.stringify(this.build());
    return this.text;
  }

  private build(): object {
    const paths: Record<string, Record<string, object>> = {};
    for (const route of this.table.routes.toSorted((a, b) => a.url.localeCompare(b.url))) {
      const [path, method] = [route.url.replace(/:(\w+)/g, '{$1}'), route.method.toLowerCase()];
      paths[path] = { ...paths[path], [method]: this.describe(route, ['paths', path, method]) };
    }
    return {
      openapi: '3.1.0',
      info: { title: 'Vitrine REST API', version: '1' },
      servers: [{ url: '/rest' }],
      paths,
      components: {
        securitySchemes: { adminToken: { type: 'http', scheme: 'bearer' } },
        schemas: { Error: jsonSchemaOf(refusal, 'output') },
      },
    };
  }

  private describe(route: Route, place: readonly string[]): object {
    const { method, segments, resources } = route;
    const { summary, input, output } = this.services.operationOf(route);
    const isInPath = (name: string): boolean => segments.includes(`:${name}`);
    const isInAddress = (name: string): boolean => isInPath(name) || method === 'GET' || method === 'DELETE';
    const fields: [string, z.ZodType][] = Object.entries(input.shape);
    const parameters = fields
      .filter(([name]) => isInAddress(name))
      .map(([name, field]) => {
        const schema = jsonSchemaOf(field, 'input');
        const required = isInPath(name) || !field.safeParse(undefined).success;
        const style = schema.type === 'object' ? { style: 'deepObject', explode: true } : {};
        return { name, in: isInPath(name) ? 'path' : 'query', required, schema, ...style };
      });
    const inBody = fields.filter(([name]) => !isInAddress(name));
    const content = (schema: object, ...at: string[]) =>
      json(placed(schema, [...place, ...at, 'content', 'application/json', 'schema']));
    const body = content(jsonSchemaOf(z.object(Object.fromEntries(inBody)), 'input'), 'requestBody');
    return {
      operationId: [method.toLowerCase(), ...segments].join('_').replace(/\W/g, ''),
      summary,
      tags: [segments[1]],
      security: resources.length ? [{ adminToken: resources }] : [],
      parameters,
      requestBody: inBody.length ? { required: true, content: body } : undefined,
      responses: {
        200: { description: 'Success', content: content(jsonSchemaOf(output, 'output'), 'responses', '200') },
        default: { description: 'A refusal', content: json({ $ref: '#/components/schemas/Error' }) },
      },
    };
  }
}
