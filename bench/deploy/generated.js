import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  deployCases,
  deployCommand,
  medians,
  peakMegabytes,
  remove,
  seconds,
  show,
  showCases,
  target,
} from './measure.js';

const FILES_PER_MODULE = 50;
const SMALL_PROJECT_MODULES = 20;
const ARGUMENTS = ['en_US', 'de_DE', '-t', 'Bench/shop', '--bare'];

function script(name) {
  const method = (index) =>
    `    step${index}: function (amount) { return $t('Step ${index}') + amount * ${index}; },\n`;
  const methods = Array.from({ length: 12 }, (_, index) => method(index)).join('');
  return `define(['mage/translate'], function ($t) {\n  return {\n    name: '${name}',\n${methods}  };\n});\n`;
}

/** Every file differs from every other, so nothing is saved by sharing. */
function moduleFiles(name) {
  const files = {
    'etc/module.xml': `<config><module name="Bench_${name}"/></config>`,
    'i18n/de_DE.csv': `"Step 1","Schritt 1 (${name})"\n`,
    'view/frontend/requirejs-config.js': `var config = { map: { '*': { ${name}: 'Bench_${name}/js/file3' } } };`,
    'view/frontend/web/css/source/_module.scss': `.${name} { a { color: red; } }`,
    'view/frontend/web/js/typed.ts': `export default (count: number): string => '${name}' + count;`,
  };
  for (let index = 1; index < FILES_PER_MODULE; index++) {
    const id = `${name}-${index}`;
    if (index % 5 === 0) files[`view/frontend/web/images/file${index}.png`] = Buffer.alloc(8000, id);
    else if (index % 5 === 1) files[`view/frontend/web/template/file${index}.html`] = `<p>${id}</p>\n`.repeat(40);
    else files[`view/frontend/web/js/file${index}.js`] = script(id);
  }
  return Object.entries(files).map(([path, content]) => [`app/code/Bench/${name}/${path}`, content]);
}

function generate(root, modules) {
  const files = [
    ['app/design/frontend/Bench/shop/theme.xml', '<theme><title>Bench</title></theme>'],
    ['app/design/frontend/Bench/shop/web/css/styles.scss', "@use '*::css/source/module';"],
    ...Array.from({ length: modules }, (_, index) => moduleFiles(`Part${index}`)).flat(),
  ];
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

async function benchSize(modules, { scratch, runs, go }) {
  const root = join(scratch, `generated-${modules}`);
  generate(root, modules);
  const times = medians(runs, deployCases(root, ARGUMENTS));
  remove(root, 'pub/static', 'var');
  const memory = await peakMegabytes(deployCommand(root, ...ARGUMENTS));
  console.log(`Generated project: ${modules * FILES_PER_MODULE} files in two locales, minified and compressed`);
  showCases(times);
  if (go) {
    // It looks for modules under vendor/ only.
    cpSync(join(root, 'app/code'), join(root, 'vendor'), { recursive: true });
    remove(root, 'pub/static');
    show(
      'the Go deployer (copies only)',
      seconds([go, '-root', root, '-locales', 'en_US,de_DE', '-themes', 'Bench/shop']),
      's',
    );
  }
  target('memory, cold', memory, 'MB', 500);
  return times;
}

export async function benchGenerated(settings) {
  const small = await benchSize(SMALL_PROJECT_MODULES, settings);
  const large = await benchSize(SMALL_PROJECT_MODULES * 10, settings);
  console.log('Ten times the files');
  for (const name of ['cold', 'cached', 'unchanged']) target(name, large[name] / small[name], 'x', 10);
}

export function benchBundled({ scratch, runs }) {
  const root = join(scratch, 'bundled');
  mkdirSync(root);
  const times = medians(runs, deployCases(root, ['en_US', 'de_DE']));
  console.log('The bundled themes in two locales');
  showCases(times);
  target('cold', times.cold, 's', 2);
}
