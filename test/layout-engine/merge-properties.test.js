import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DiagnosticError } from '../../src/diagnostics/diagnostic';
import { parseXml } from '../../src/formats/xml';
import { planPage } from '../../src/layout-engine/plan-page';
import { readPage } from '../../src/layout-engine/read-page';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const FRAME = '<container name="root"><container name="top"/><container name="main"/></container>';

const name = fc.constantFrom(...NAMES);
const parent = fc.constantFrom('top', 'main', 'top', 'main', 'absent', ...NAMES);
const optional = (text) => fc.oneof(fc.constant(''), text);
const position = optional(
  fc
    .tuple(fc.constantFrom('before', 'after'), fc.constantFrom('-', ...NAMES))
    .map(([side, sibling]) => `${side}="${sibling}"`),
);
const alias = fc.constantFrom('', '', '', 'as="x"', 'as="a"');

const declaration = fc
  .tuple(parent, fc.constantFrom('block', 'container'), name, position, alias)
  .map(
    ([into, tag, own, ...rest]) =>
      `<referenceContainer name="${into}"><${tag} name="${own}" ${rest.join(' ')}/></referenceContainer>`,
  );
const move = fc
  .tuple(name, parent, position, alias)
  .map(([own, into, ...rest]) => `<move element="${own}" destination="${into}" ${rest.join(' ')}/>`);
const reference = fc
  .tuple(name, fc.constantFrom('remove="true"', 'remove="false"', 'display="false"', 'template="t"'))
  .map(([own, attribute]) => `<referenceBlock name="${own}" ${attribute}/>`);
const instructions = fc.array(fc.oneof(declaration, declaration, declaration, move, reference), {
  maxLength: 16,
  size: 'max',
});

/** The plan of in-memory handles, each a list of instructions; none if it is refused. */
function planOf(handles, order = Object.keys(handles)) {
  const all = { frame: [FRAME], ...handles };
  const files = {
    handles: new Map(Object.keys(all).map((handle) => [handle, [handle]])),
    pageLayouts: new Map(),
    read: (names = []) => names.map((file) => parseXml(`<page>\n${all[file].join('\n')}</page>`, `${file}.xml`)),
  };
  try {
    return planPage(
      readPage(files, ['frame', ...order]),
      { setFlags: new Set(), allowedResources: new Set() },
      () => [],
    );
  } catch (cause) {
    if (cause instanceof DiagnosticError && cause.diagnostics[0].line) return undefined;
    throw cause;
  }
}

const outline = (node) => [node.name, node.type, node.alias, node.display, node.template, node.children.map(outline)];
const tops = (plan) => [...plan.nodes.values()].filter((node) => !node.parent);
const shape = (plan) => plan && tops(plan).map(outline);
const family = (node) => [node, ...node.children.flatMap(family)];
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 248, numRuns: 300 });

test('any instructions give a located refusal, or a forest with distinct aliases among siblings', () => {
  holds(instructions, (page) => {
    const plan = planOf({ page });
    fc.pre(plan !== undefined);
    const reached = tops(plan).flatMap(family);
    expect(reached.map((node) => node.name).sort()).toEqual([...plan.nodes.keys()].sort());
    for (const { name: own, children } of reached) {
      expect(children.map((child) => child.parent)).toEqual(children.map(() => own));
      expect(new Set(children.map((child) => child.alias)).size).toBe(children.length);
    }
  });
});

test('cutting a file in two changes nothing, whether the halves are handles or an update', () => {
  holds(instructions, instructions, (first, second) => {
    fc.pre(first.join() !== second.join());
    const whole = shape(planOf({ page: [...first, ...second] }));
    expect(shape(planOf({ first, second }))).toEqual(whole);
    expect(shape(planOf({ first, second: [...second, '<update handle="first"/>'] }, ['second']))).toEqual(whole);
  });
});

test('a repeated handle, or a copy of a file, adds nothing', () => {
  holds(instructions, instructions, (first, second) => {
    const repeated = planOf({ first, second, copy: first }, ['first', 'second', 'first', 'copy']);
    expect(shape(repeated)).toEqual(shape(planOf({ first, second })));
  });
});

test('a move has the same effect before and after the declarations', () => {
  holds(fc.array(declaration, { size: 'small' }), move, (page, instruction) => {
    expect(shape(planOf({ page: [instruction, ...page] }))).toEqual(shape(planOf({ page: [...page, instruction] })));
  });
});

test('a removal takes exactly the element and its descendants, and can be undone', () => {
  holds(instructions, name, (page, own) => {
    const [remove, restore] = ['true', 'false'].map((value) => `<referenceBlock name="${own}" remove="${value}"/>`);
    const plan = planOf({ page: [...page, restore] });
    fc.pre(plan?.nodes.has(own) === true);
    const gone = family(plan.nodes.get(own)).map((node) => node.name);
    const survivors = [...plan.nodes.keys()].filter((other) => !gone.includes(other));
    expect([...planOf({ page: [...page, remove] }).nodes.keys()]).toEqual(survivors);
    expect(shape(planOf({ page: [...page, remove, restore] }))).toEqual(shape(plan));
  });
});

test('array items keep their first place and take their last value', () => {
  const entries = fc.uniqueArray(fc.tuple(fc.constantFrom('7', '0', ...NAMES), fc.nat()), { selector: ([key]) => key });
  holds(fc.array(entries, { minLength: 1 }), (lists) => {
    const references = lists.map((list) => {
      const items = list.map(([key, value]) => `<item name="${key}" xsi:type="number">${value}</item>`).join('');
      return `<referenceBlock name="a"><arguments><argument name="l" xsi:type="array">${items}</argument></arguments></referenceBlock>`;
    });
    const block = planOf({ page: ['<block name="a"/>', ...references] }).nodes.get('a');
    const merged = [...block.arguments.get('l').items].map(([key, { value }]) => [key, Number(value)]);
    expect(merged).toEqual([...new Map(lists.flat())]);
  });
});
