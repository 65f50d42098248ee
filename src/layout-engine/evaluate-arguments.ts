import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { isTrue } from '../formats/xml';
import { isNumeric, toClassName, toInteger } from './attribute-values';
import type { WrittenArgument, WrittenArguments } from './merge-arguments';
import type { Argument, ArgumentMap } from './plan';

const TYPES = ['string', 'boolean', 'number', 'null', 'array', 'url', 'helper', 'object', 'options'];

function sorted(items: WrittenArguments): WrittenArguments {
  const rank = (item: WrittenArgument): number => toInteger(item.attributes.sortOrder);
  return new Map([...items].sort(([, a], [, b]) => rank(a) - rank(b)));
}

/** Refuses bad literals and types. A class that cannot be found is left to fail only its own block. */
export function evaluateArgument(written: WrittenArgument): Argument {
  const { attributes, text, params, source, history } = written;
  const refuse = (problem: string, remedy?: string): never =>
    fail('layout/bad-argument', `The argument "${attributes.name ?? ''}" ${problem}.`, source, remedy);
  const type = attributes['xsi:type'];
  switch (type) {
    case 'string':
      return { type, value: text, translate: isTrue(attributes.translate), history };
    case 'boolean':
      if (!/^(true|false|1|0)$/.test(text)) refuse(`is not a boolean: "${text}"`, 'Write true, false, 1 or 0.');
      return { type, value: isTrue(text), history };
    case 'number':
      if (!isNumeric(text)) refuse(`is not a number: "${text}"`, 'Write a number, or use xsi:type="string".');
      return { type, value: text, history };
    case 'null':
      return { type, history };
    case 'array':
      return { type, items: evaluateArguments(sorted(written.items)), history };
    case 'url':
      return { type, path: attributes.path ?? '', params, history };
    case 'serviceUrl':
      return { type: 'url', path: `rest/V1/${(attributes.path ?? '').replace(/^\//, '')}`, params, history };
    case 'helper': {
      const [className = '', method = ''] = (attributes.helper ?? '').split('::');
      return { type, className: toClassName(className), method, params: [...params.values()], history };
    }
    case 'object': {
      const shared = attributes.shared === undefined || isTrue(attributes.shared);
      return { type, className: toClassName(text), shared, history };
    }
    case 'options':
      return { type, className: toClassName(attributes.model ?? ''), history };
    default:
      return refuse(
        type ? `has the unknown type "${type}"` : 'has no xsi:type',
        (type && didYouMean(type, TYPES)) || `Set xsi:type to one of ${TYPES.join(', ')}.`,
      );
  }
}

export const evaluateArguments = (written: WrittenArguments): ArgumentMap =>
  new Map([...written].map(([name, argument]) => [name, evaluateArgument(argument)]));
