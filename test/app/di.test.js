import { describe, expect, it } from 'vitest';
import { frameworkProject, XSI } from '../support/framework.js';
import { moduleFiles, refusal } from '../support/project.js';
import { openApp } from '../support/shop.js';

const di = (body) => `<config ${XSI}>\n${body}</config>`;
const code = (body) => `import { argument, inject } from 'vitrine';\n${body}`;
const GREETER = {
  'Model/Greeter.ts': code(`export default class Greeter {
    word = argument('word', 'Hello');
    extras = argument('extras', {});
    greet(name) { return this.word + ' ' + name; }
    async greetLater(name) { return this.word + ' ' + name; }
  }`),
};
const open = (files, options, others) =>
  openApp(frameworkProject({ ...moduleFiles('Acme_A', { ...GREETER, ...files }), ...others }), options);
const NAME = 'Acme\\A\\Model\\Greeter';

describe('objects', () => {
  it('shares one instance, whether asked by class, by name or across modules', async () => {
    const user = code(
      `import Greeter from 'Acme_A/Model/Greeter'; export default class { greeter = inject(Greeter); }`,
    );
    const { get } = await open({}, {}, moduleFiles('Acme_B', { 'Model/User.ts': user }, ['Acme_A']));
    expect(get('Acme\\B\\Model\\User').greeter).toBe(get(`\\${NAME}`));
  });

  it('follows preferences, and lets a subclass inherit arguments', async () => {
    const { get } = await open({
      'Model/Loud.ts': `import Greeter from './Greeter'; export default class extends Greeter { greet(n) { return super.greet(n) + '!'; } }`,
      'etc/di.xml':
        di(`<preference for="Acme\\A\\Api\\GreeterInterface" type="${NAME}"/><preference for="${NAME}" type="Acme\\A\\Model\\Loud"/>
        <type name="${NAME}"><arguments><argument name="word" xsi:type="string">Hi</argument></arguments></type>`),
    });
    expect(get('Acme\\A\\Api\\GreeterInterface').greet('you')).toBe('Hi you!');
  });

  it('merges array arguments across modules and areas, in sortOrder', async () => {
    const extras = (items) =>
      di(
        `<type name="${NAME}"><arguments><argument name="extras" xsi:type="array">${items}</argument></arguments></type>`,
      );
    const { get } = await open(
      {
        'etc/di.xml': extras(
          '<item name="a" xsi:type="number" sortOrder="20">1</item><item name="b" xsi:type="string">x</item>',
        ),
        'etc/frontend/di.xml': extras('<item name="b" xsi:type="boolean">true</item>'),
      },
      { area: 'frontend' },
      moduleFiles('Acme_B', {
        'etc/di.xml': extras('<item name="b" xsi:type="null"/><item name="c" xsi:type="null" sortOrder="10"/>'),
      }),
    );
    expect(Object.entries(get(NAME).extras)).toEqual([
      ['b', true],
      ['c', null],
      ['a', 1],
    ]);
  });

  it('builds virtual types apart from their class, and passes them as objects', async () => {
    const { get } = await open({
      'etc/di.xml':
        di(`<virtualType name="German" type="${NAME}"><arguments><argument name="word" xsi:type="string">Hallo</argument></arguments></virtualType>
        <virtualType name="Swiss" type="German"><arguments><argument name="extras" xsi:type="object">German</argument></arguments></virtualType>`),
    });
    expect([get(NAME).word, get('Swiss').word]).toEqual(['Hello', 'Hallo']);
    expect(get('Swiss').extras).toBe(get('German'));
  });

  it('makes a new instance each time for shared="false"', async () => {
    const { get } = await open({ 'etc/di.xml': di(`<type name="${NAME}" shared="false"/>`) });
    expect(get(NAME)).not.toBe(get(NAME));
  });

  it.each([
    [`<preference for="${NAME}" type="Acme\\A\\Model\\Greeterr"/>`, 'class/unknown'],
    [`<preference for="${NAME}" type="B"/><preference for="B" type="${NAME}"/>`, 'di/cycle'],
    [
      `<type name="${NAME}"><arguments><argument name="word" xsi:type="number">x</argument></arguments></type>`,
      'di/bad-argument',
    ],
    [`<type name="${NAME}"><plugin name="p" type="Acme\\A\\Plugin\\Typo"/></type>`, 'di/unknown-plugin-method'],
  ])('places the mistake in %s', async (body, code) => {
    const { get } = await open({ 'etc/di.xml': di(body), 'Plugin/Typo.ts': 'export default class { afterGret() {} }' });
    expect(await refusal(() => get(NAME))).toMatchObject({ code, file: expect.stringMatching(/di\.xml$/), line: 2 });
  });

  it('names the classes that inject each other', async () => {
    const needs = (name, other) =>
      code(`export default class ${name} { other = inject('Acme\\\\A\\\\Model\\\\${other}'); }`);
    const { get } = await open({ 'Model/Hen.ts': needs('Hen', 'Egg'), 'Model/Egg.ts': needs('Egg', 'Hen') });
    expect((await refusal(() => get('Acme\\A\\Model\\Hen'))).message).toContain('Hen -> Egg -> Hen');
  });
});

describe('plugins', () => {
  const plugin = (id, withAround) => `export default class {
    beforeGreet(subject, name) { return [name + ' b${id}']; }
    ${withAround ? `aroundGreet(subject, proceed, name) { return proceed(name + ' (${id}') + ' ${id})'; }` : ''}
    afterGreet(subject, result) { return result + ' a${id}'; }
  }`;
  const declare = (id, more) => `<plugin name="p${id}" type="Acme\\A\\Plugin\\P${id}" ${more}/>`;
  const files = {
    'Plugin/P1.ts': plugin(1),
    'Plugin/P2.ts': plugin(2, true),
    'Plugin/P3.ts': plugin(3),
    'etc/di.xml': di(
      `<type name="${NAME}">${declare(3, 'sortOrder="30"')}${declare(1, 'sortOrder="10"')}${declare(2, 'sortOrder="20"')}</type>`,
    ),
  };

  it("run in Magento's order", async () => {
    expect((await open(files)).get(NAME).greet('x')).toBe('Hello x b1 b2 (2 b3 a3 2) a1 a2');
  });

  it('can be disabled by another module', async () => {
    const other = moduleFiles('Acme_B', {
      'etc/di.xml': di(`<type name="${NAME}"><plugin name="p2" disabled="true"/></type>`),
    });
    expect((await open(files, {}, other)).get(NAME).greet('x')).toBe('Hello x b1 b3 a1 a3');
  });

  it('on an interface reach its implementation, and see the awaited result of an async method', async () => {
    const { get } = await open({
      'Plugin/Late.ts': code(`import Greeter from '../Model/Greeter'; export default class {
        own = inject(Greeter);
        async beforeGreetLater(subject, name) { return [name.toUpperCase()]; }
        afterGreetLater(subject, result, name) { return [result.length, name, subject === this.own]; }
      }`),
      'etc/di.xml': di(
        `<preference for="I" type="${NAME}"/><type name="I"><plugin name="late" type="Acme\\A\\Plugin\\Late"/></type>`,
      ),
    });
    expect(await get(NAME).greetLater('x')).toEqual([7, 'X', true]);
  });
});

describe('observers', () => {
  it('run in order, global before area, without the disabled ones', async () => {
    const observer = (id) => `export default class { async execute({ log }) { await null; log.push('${id}'); } }`;
    const events = (body) => `<config><event name="Acme_Happened">${body}</event></config>`;
    const declare = (id) => `<observer name="${id}" instance="Acme\\A\\Observer\\${id}"/>`;
    const { app } = await open({
      ...Object.fromEntries(['One', 'Two', 'Three'].map((id) => [`Observer/${id}.ts`, observer(id)])),
      'etc/events.xml': events(declare('One') + declare('Two')),
      'etc/frontend/events.xml': events(`${declare('Three')}<observer name="One" disabled="true"/>`),
    });
    const logOf = async (area) => {
      const log = [];
      await app.objects(area).get('Magento\\Framework\\Event\\Manager').dispatch('acme_happened', { log });
      return log;
    };
    expect([await logOf('global'), await logOf('frontend')]).toEqual([
      ['One', 'Two'],
      ['Two', 'Three'],
    ]);
  });
});
