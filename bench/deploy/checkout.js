import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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

const require = createRequire(import.meta.url);
const LUMA = ['-a', 'frontend', '-t', 'Magento/luma', '--no-parent'];
const LOCALES = ['en_US', 'de_DE', 'fr_FR'];
const FURTHER_LOCALES = ['nl_NL', 'it_IT', 'es_ES', 'pl_PL', 'sv_SE', 'da_DK'];

/** A root that shares the checkout's sources, so that the checkout itself is never written to. */
function linkedRoot(checkout, root) {
  mkdirSync(root);
  for (const name of ['app', 'lib', 'vendor']) symlinkSync(join(checkout, name), join(root, name));
  return root;
}

/** Lays out styles-m.less and its imports as plain files, and gives the command that has `less` compile them. */
function lessAlone(root, folder) {
  const { Project } = require('../../dist/project/project.js');
  const { StaticPackage } = require('../../dist/static-deploy/plan/static-package.js');
  const { lessCollector } = require('../../dist/static-deploy/transform/less-imports.js');
  const { SourceReader } = require('../../dist/static-deploy/transform/source-reader.js');
  const project = new Project(root);
  const staticPackage = new StaticPackage(project, project.theme('frontend', 'Magento/luma'), 'en_US');
  for (const [path, { text }] of lessCollector({ staticPackage, reader: new SourceReader() })('css/styles-m.less')) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text.replace(/(@import[^;'"]*['"])(\w*)::/g, `$1${folder}/$2/`));
  }
  const script = `const [less, filename] = process.argv.slice(1);
    require(less).render(fs.readFileSync(filename, 'utf8'), { filename, math: 'always', compress: true });`;
  return [process.execPath, '-e', script, require.resolve('less'), join(folder, 'css/styles-m.less')];
}

export async function benchCheckout(checkout, { scratch, runs, go }) {
  const root = linkedRoot(checkout, join(scratch, 'checkout'));
  const less = lessAlone(root, join(scratch, 'less'));
  const fromEmpty = (command) => {
    remove(root, 'pub/static');
    return seconds(command);
  };
  const goFlags = ['-root', root, '-locales', LOCALES.join(), '-themes', 'Magento/luma', '-areas', 'frontend'];
  const times = medians(runs, {
    less: () => seconds(less),
    ...deployCases(root, [...LOCALES, ...LUMA]),
    further: () => fromEmpty(deployCommand(root, ...LOCALES, ...FURTHER_LOCALES, ...LUMA)),
    ...(go && { go: () => fromEmpty([go, ...goFlags]) }),
  });
  remove(root, 'pub/static', 'var');
  const memory = await peakMegabytes(deployCommand(root, ...LOCALES, ...LUMA));

  console.log('Luma in three locales');
  showCases(times);
  show('less alone, styles-m', times.less, 's');
  if (go) show('the Go deployer (copies only)', times.go, 's');
  const perLocale = (times.further - times.cached) / FURTHER_LOCALES.length;
  target('cold / less alone', times.cold / times.less, 'x', 1.2);
  target('compile cache / cp -r', times.cached / times.copy, 'x', 4);
  target('nothing changed / cp -r', times.unchanged / times.copy, 'x', 3);
  target('a further locale / copying one', perLocale / (times.copy / LOCALES.length), 'x', 1);
  target('memory, cold', memory, 'MB', 500);
}
