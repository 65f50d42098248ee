import { fail } from '../diagnostics/diagnostic';
import type { Module } from './components';

/** For each module, everything that its `<sequence>` names, directly or not. */
export function transitiveSequences(modules: ReadonlyMap<string, Module>): Map<string, Set<string>> {
  const expanded = new Map<string, Set<string>>();
  const expand = (module: Module, trail: readonly string[]): Set<string> => {
    const known = expanded.get(module.name);
    if (known) return known;
    if (trail.includes(module.name)) {
      const cycle = [...trail.slice(trail.indexOf(module.name)), module.name].join(' -> ');
      const remedy = 'Remove one of these entries from its <sequence>.';
      fail('module/sequence-cycle', `Module sequences form a cycle: ${cycle}.`, module.source, remedy);
    }
    const names = new Set(module.sequence);
    for (const name of module.sequence) {
      const earlier = modules.get(name);
      if (earlier) for (const inherited of expand(earlier, [...trail, module.name])) names.add(inherited);
    }
    expanded.set(module.name, names);
    return names;
  };
  for (const module of modules.values()) expand(module, []);
  return expanded;
}

/** Magento's order. It swaps rather than sorts stably, and layout results depend on that. */
export function orderModules(modules: ReadonlyMap<string, Module>): Module[] {
  const sequences = transitiveSequences(modules);
  const byName = [...modules.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  // Vitrine's own modules are core too: a recipe written for Magento cannot know that it must follow them.
  const rankOf = ({ name }: Module): number => (name.includes('Magento_') ? 0 : name.startsWith('Vitrine_') ? 1 : 2);
  const list = byName.sort((a, b) => rankOf(a) - rankOf(b));
  for (let i = 0; i < list.length; i++) {
    for (let j = i; j < list.length; j++) {
      const [first, second] = [list[i], list[j]];
      if (first && second && sequences.get(first.name)?.has(second.name)) [list[i], list[j]] = [second, first];
    }
  }
  return list;
}
