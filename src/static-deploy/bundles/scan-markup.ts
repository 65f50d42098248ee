import { templateId } from './references';

const KNOCKOUT = 'Magento_Ui/js/lib/knockout/bootstrap';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const TOKEN = new RegExp(String.raw`\{%[\s\S]*?%\}|(${STRING}|\w+)\s*(:)?|\{\{|[{}]`, 'g');
const DECLARATION = /(?:data-mage-init["']?\s*[=:]\s*["']?|mageInit:|(x-magento-init)[^>]*>)\s*(?=\{)/g;
const REQUIRE_LIST = /\b(?:require|requirejs|define)\s*\(\s*(?:["'][^"']*["']\s*,\s*)?\[([^\]]*)\]/g;
const FULL_NAME = /["']((?:text!)?(?:[A-Za-z0-9]+_\w+|mage|ui)\/[\w./-]+)["']/g;
const COMPONENT = /\bcomponent["']?\s*:\s*["']([\w./-]+)["']/g;

const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, first = '']) => first);

/** The keys at one depth of the object that `text` starts with. It may be JSON, a Nunjucks literal, or a mixture. */
function keysAtDepth(text: string, wanted: number): string[] {
  const keys: string[] = [];
  const open: ('object' | 'expression')[] = [];
  for (const [token, name = '', colon] of text.matchAll(TOKEN)) {
    if (token === '{{') open.push('expression', 'expression');
    else if (token === '{') open.push('object');
    else if (token === '}') open.pop();
    else if (colon && open.filter((kind) => kind === 'object').length === wanted) keys.push(name);
    if (!open.length && !token.startsWith('{%')) break;
  }
  return keys.map((key) => key.replace(/^["']|["']$/g, '').replaceAll('\\/', '/'));
}

const withoutComments = (source: string): string =>
  source.replace(/\{#[\s\S]*?#\}|<!--(?!\s*\/?ko\b)[\s\S]*?-->/g, '').replaceAll('&quot;', '"');

/** The strings in the lists of `require` and `define` calls. */
export const requiredIds = (text: string): string[] =>
  captures(text, REQUIRE_LIST).flatMap((list) => captures(list, /["']([^"']+)["']/g));

/** The AMD ids that a template names in so many words. It is read as text: nothing is rendered. */
export function declaredIds(source: string): string[] {
  const text = withoutComments(source);
  return [
    ...[...text.matchAll(DECLARATION)].flatMap(({ 0: opening, 1: isScript, index }) =>
      keysAtDepth(text.slice(index + opening.length), isScript ? 2 : 1),
    ),
    ...requiredIds(text),
    ...captures(text, COMPONENT),
  ];
}

/** Those, and whatever else a Nunjucks or Knockout template may load. */
export function idsInMarkup(source: string): string[] {
  const text = withoutComments(source);
  return [
    ...declaredIds(source),
    ...captures(text, FULL_NAME).flatMap((name) => (name.startsWith('text!') ? name : [name, templateId(name)])),
    ...(/\sdata-bind\s*=|<!--\s*ko\s/.test(text) ? [KNOCKOUT] : []),
  ];
}
