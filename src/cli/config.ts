import { type Command, Option } from 'commander';
import { fail, warning } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import type { Scope } from '../project/scope-config';
import { print, printDiagnostics } from './terminal';

interface ScopeOptions {
  scope: string;
  scopeCode?: string;
}

function scopeOf({ scope: name, scopeCode: code = '' }: ScopeOptions): { scope: Scope; code: string } {
  const scope = (name === 'default' ? name : name.replace(/s?$/, 's')) as Scope;
  if (scope !== 'default' && !code) fail('config/no-scope-code', `--scope ${name} needs --scope-code.`);
  if (scope === 'default' && code) fail('config/no-scope', '--scope-code needs --scope websites or --scope stores.');
  return { scope, code };
}

async function set(path: string, value: string, options: ScopeOptions, command: Command): Promise<void> {
  const { connect, withApplication } = await import('./with-application');
  const { ConfigWriter } = await import('../app/config-writer');
  await withApplication(command, async (app) => {
    const { scope, code } = scopeOf(options);
    await connect(app);
    const known = app.config.values(scope, code);
    await app.objects('global').get(ConfigWriter).save({ scope, code, path, value });
    await app.refresh();
    if (!known.has(path)) {
      const message = `No module's config.xml declares "${path}".`;
      printDiagnostics(
        [warning('config/undeclared', message, undefined, didYouMean(path, known.keys()))],
        app.project.root,
      );
    } else if (app.config.values(scope, code).get(path) !== value) {
      printDiagnostics(
        [warning('config/overridden', `A CONFIG__ environment variable overrides "${path}".`)],
        app.project.root,
      );
    }
    print('Value was saved.');
  });
}

async function show(path: string | undefined, options: ScopeOptions, command: Command): Promise<void> {
  const { connect, withApplication } = await import('./with-application');
  await withApplication(command, async (app) => {
    const { scope, code } = scopeOf(options);
    await connect(app);
    const values = app.config.values(scope, code);
    if (path && values.has(path)) return print(values.get(path) ?? '');
    const below = [...values.keys()].filter((key) => !path || key.startsWith(path.replace(/\/?$/, '/'))).sort();
    if (path && !below.length)
      fail('config/unknown-path', `Nothing is set under "${path}".`, undefined, didYouMean(path, values.keys()));
    for (const key of below) print(`${key} - ${values.get(key)}`);
  });
}

export function addConfigCommands(program: Command): void {
  const scoped = (syntax: string): Command =>
    program
      .command(syntax)
      .addOption(
        new Option('--scope <scope>').choices(['default', 'website', 'websites', 'store', 'stores']).default('default'),
      )
      .option('--scope-code <code>', "the website's or store's code");
  scoped('config:set <path> <value>').description('store a setting in the database').action(set);
  scoped('config:show [path]').description('show the settings in force').action(show);
}
