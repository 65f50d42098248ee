import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { AmdConfig } from '../../static-deploy/bundles/amd-config';
import { normalizeId } from '../../static-deploy/bundles/amd-ids';
import { AmdModules, placeOfString } from '../amd-modules';
import { type Check, Rule } from '../rule';
import type { ThemeScope } from '../theme-scope';

const SYNTAX = new Rule(
  'static/syntax',
  'error',
  'A `requirejs-config.js` does not parse, which stops every script on every page.',
);
const MISSING = new Rule(
  'script/missing-dependency',
  'error',
  'A mixin or an entry of `deps` in `requirejs-config.js` is not published.',
);
const IDLE_MIXIN = new Rule(
  'script/idle-mixin',
  'warning',
  'The target of a mixin does not exist, or is an alias, so the mixin is never applied.',
);
const DEAD_ALIAS = new Rule(
  'script/dead-alias',
  'warning',
  'An alias in `map` leads to a module that is not published.',
);

function* checkConfig(
  file: string,
  { deps, map, config }: AmdConfig,
  modules: AmdModules,
  scope: ThemeScope,
): Generator<Diagnostic> {
  const ifMissing = (rule: Rule, id: string, role: string, request = id): Diagnostic[] => {
    const missing = modules.missingFileOf(request);
    return missing
      ? [
          rule.at(
            placeOfString(id, file, scope),
            `${role}, but there is no ${missing}.`,
            modules.suggestion(id, missing),
          ),
        ]
      : [];
  };
  for (const id of deps) yield* ifMissing(MISSING, id, `Every page loads "${id}"`);
  for (const [alias, id] of Object.entries(map?.['*'] ?? {})) {
    const isFolder = (): boolean => [...scope.assets.keys()].some((path) => path.startsWith(`${id}/`));
    const isInForce = typeof id === 'string' && modules.config.map?.['*']?.[alias] === id;
    yield* (isInForce ? ifMissing(DEAD_ALIAS, id, `"${alias}" stands for "${id}"`, alias) : []).filter(
      () => !isFolder(),
    );
  }
  for (const [target, mixins] of Object.entries(config?.mixins ?? {})) {
    const applied = Object.keys(mixins ?? {}).filter(
      (id) => mixins?.[id] && modules.config.config?.mixins?.[target]?.[id],
    );
    if (!applied.length) continue;
    const resolved = normalizeId(modules.config, target);
    const idle = ifMissing(IDLE_MIXIN, target, `"${target}" has mixins`);
    if (idle.length) yield* idle;
    else if (resolved !== target && !scope.assets.has(`${target}.js`)) {
      yield IDLE_MIXIN.at(
        placeOfString(target, file, scope),
        `"${target}" is an alias, so its mixins are never applied.`,
        `Write "${resolved}".`,
      );
    } else yield* applied.flatMap((id) => ifMissing(MISSING, id, `"${target}" waits for the mixin "${id}"`));
  }
}

export const requirejsConfig: Check = {
  rules: [SYNTAX, MISSING, IDLE_MIXIN, DEAD_ALIAS],
  async run(scope) {
    const modules = await AmdModules.of(scope);
    if (modules.faults.length) return [...modules.faults];
    return [...modules.configsByFile].flatMap(([file, config]) => [...checkConfig(file, config, modules, scope)]);
  },
};
