import type { GraphQLSchema } from 'graphql';
import { Area, argument, type Context, inject, readText } from 'vitrine';
import { buildSchema } from './build';
import { parseSchema } from './parse-file';
import Wiring from './Wiring';

/** Adds definitions that depend on the shop's data. Listed in di.xml, under `generators` of `SchemaSource`. */
export interface SchemaGenerator {
  generate(context: Context): Promise<string>;
}

/** The schema of every module's schema.graphqls. It is built again only when a generator's text changes. */
export default class SchemaSource {
  private readonly wiring = inject(Wiring);
  private readonly generators = Object.values(argument<Record<string, SchemaGenerator>>('generators', {}));
  private readonly definitions = inject(Area)
    .etcFiles('schema.graphqls')
    .flatMap((file) => parseSchema(readText(file), file));
  private built?: { readonly generated: string; readonly schema: GraphQLSchema };

  async get(context: Context): Promise<GraphQLSchema> {
    const generated = (await Promise.all(this.generators.map((generator) => generator.generate(context)))).join('\n');
    if (this.built?.generated !== generated) {
      // First, so that what a module has written wins.
      const definitions = [...parseSchema(generated, 'generated.graphqls'), ...this.definitions];
      this.built = { generated, schema: this.wiring.connect(buildSchema(definitions)) };
    }
    return this.built.schema;
  }
}
