import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { isRecord } from '../../formats/json';
import { positionsIn } from '../../formats/positions';
import { maskTemplate, STATEMENT, VALUE } from '../mask-template';
import { type Check, Rule } from '../rule';

const RULE = new Rule(
  'script/invalid-init',
  'error',
  'A `data-mage-init` or `text/x-magento-init` is not JSON of the right shape, so none of its components start.',
);

const INIT =
  /\sdata-mage-init\s*=\s*(?:'([^']*)'|"([^"]*)")|<script\b[^>]*text\/x-magento-init[^>]*>(.*?)<\/script>/dgis;
const STRING_OR_VALUE = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|${VALUE}(?:\\n*${VALUE})*`, 'gs');
// The parser recurses.
const MAX_BRACKETS = 2000;

/** With `{}` for each printed value. None if the code could print anything else, such as a key or a comma. */
function withSampleValues(json: string): string | undefined {
  let isJudgeable = !json.includes(STATEMENT) && json.split(/[[{]/).length <= MAX_BRACKETS;
  const sample = json.replace(STRING_OR_VALUE, (token, offset: number) => {
    if (token.startsWith('"')) return token.includes(VALUE) ? token.replace(/[\n\\]/g, ' ') : token;
    const [before, after] = [json.slice(0, offset).trimEnd(), json.slice(offset + token.length).trimStart()];
    isJudgeable &&= /(^|[:[])$/.test(before.slice(-1)) && !after.startsWith(VALUE);
    return '{}'.padEnd(token.length);
  });
  return isJudgeable ? sample : undefined;
}

function faultIn(json: string, isScript: boolean): { offset: number; cause: string } | undefined {
  const errors: ParseError[] = [];
  const tree = parseTree(json, errors, { disallowComments: true });
  const [first] = errors;
  if (first) {
    const hasTrailingComma = /,\s*$/.test(json.slice(0, first.offset)) && /[}\]]/.test(json.charAt(first.offset));
    if (hasTrailingComma) return { offset: json.lastIndexOf(',', first.offset), cause: 'a comma after the last entry' };
    return {
      offset: first.offset,
      cause: printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
    };
  }
  const value: unknown = tree && getNodeValue(tree);
  const fits = isRecord(value) && (!isScript || Object.values(value).every(isRecord));
  return fits ? undefined : { offset: tree?.offset ?? 0, cause: 'the wrong shape' };
}

export const invalidInitJson: Check = {
  rules: [RULE],
  *run({ templates, browserFiles, sources }) {
    for (const file of [
      ...templates.map((template) => template.file),
      ...browserFiles.filter((name) => name.endsWith('.html')),
    ]) {
      const text = sources.text(file);
      if (!/mage(nto)?-init/.test(text)) continue;
      for (const match of maskTemplate(text, file).matchAll(INIT)) {
        const group = [1, 2, 3].find((index) => match[index] !== undefined) ?? 0;
        const isScript = group === 3;
        const written = match[group] ?? '';
        const json = withSampleValues(
          isScript ? written : written.replace(/&(quot|#34|#x22);/g, (entity) => '"'.padStart(entity.length)),
        );
        const fault = json?.trim() ? faultIn(json, isScript) : undefined;
        if (!fault) continue;
        const source = positionsIn(text, file)((match.indices?.[group]?.[0] ?? 0) + fault.offset);
        const remedy = isScript
          ? 'Write {"selector": {"component/id": {…}}}, with double quotes.'
          : `Write data-mage-init='{"component/id": {…}}', with double quotes inside.`;
        yield RULE.at(
          source,
          `The JSON of this ${isScript ? 'x-magento-init' : 'data-mage-init'} is invalid: ${fault.cause}.`,
          remedy,
        );
      }
    }
  },
};
