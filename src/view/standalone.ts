import { error, messageOf } from '../diagnostics/diagnostic';
import { readText } from '../formats/text';
import { packagePath } from '../project/package-path';
import { type CompiledTemplate, compileTemplate } from './nunjucks/compile';
import { RenderContext, type TemplateHost, type Variables } from './nunjucks/render-context';

const compiled = new Map<string, CompiledTemplate>();

const host: TemplateHost = {
  helpers: new Map(),
  template(name) {
    const file = packagePath('templates', `${name}.njk`);
    const template = compiled.get(name) ?? compileTemplate(readText(file), file);
    compiled.set(name, template);
    return template;
  },
  hasTemplate: () => true,
  explain: (thrown, at) => error('template/failed', messageOf(thrown), at),
  report: () => {},
};

/** Renders a template of the base layer with no theme in the way, for when the theme may be what is broken. */
export function renderStandalone(name: string, variables: Variables): string {
  return new RenderContext(host.template(name), host, undefined, variables).run();
}
