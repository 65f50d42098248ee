import { fail } from '../diagnostics/diagnostic';
import { readText } from '../formats/text';

/** The `modules` array of Magento's app/etc/config.php, in its stored order, read as data. */
export function readMagentoModuleList(file: string): Map<string, boolean> {
  const code = readText(file).replace(/\/\*.*?\*\/|(?:\/\/|#)[^\n]*/gs, '');
  const list = /['"]modules['"]\s*=>\s*(?:\[|array\s*\()([^\])]*)/.exec(code)?.[1];
  if (list === undefined) fail('project/no-module-list', 'The file has no "modules" array.', { file, line: 1 });
  const entries = list.matchAll(/['"](\w+)['"]\s*=>\s*['"]?(\w+)/g);
  return new Map([...entries].map(([, name = '', state = '']) => [name, /^(1|true)$/i.test(state)]));
}
