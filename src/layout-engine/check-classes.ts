import { type Diagnostic, error, type Source } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { type ClassFinder, FRAMEWORK_BLOCKS } from './find-class';
import type { Argument, BlockNode } from './plan';

interface ClassUse {
  readonly className: string;
  readonly isViewModel: boolean;
  readonly source: Source | undefined;
}

function classesIn(argument: Argument): ClassUse[] {
  if (argument.type === 'array') return [...argument.items.values()].flatMap(classesIn);
  if (!('className' in argument)) return [];
  const { className, type, history } = argument;
  return [{ className, isViewModel: type === 'object', source: history.at(-1)?.source }];
}

export function classUses(block: BlockNode): ClassUse[] {
  const { className, classSource } = block;
  return [
    ...(className ? [{ className, isViewModel: false, source: classSource }] : []),
    ...[...block.arguments.values(), ...block.actions.flatMap((action) => action.arguments)].flatMap(classesIn),
  ];
}

/** Why a block cannot be made: its class, or one in its arguments, is missing or exists only as PHP. */
export function checkClasses(block: BlockNode, classes: ClassFinder): Diagnostic[] {
  const { name } = block;
  return classUses(block).flatMap(({ className, isViewModel, source }) => {
    const place = classes.find(className);
    const refuse = (code: string, cause: string, remedy?: string): Diagnostic =>
      error(code, `${cause}, so the block "${name}" renders nothing.`, source, remedy);
    if (place.kind === 'missing') {
      const remedy = didYouMean(className, FRAMEWORK_BLOCKS) ?? (place.expectedFile && `Create ${place.expectedFile}.`);
      return refuse('class/unknown', `There is no class "${className}"`, remedy);
    }
    if (place.kind === 'php') {
      return refuse(
        'class/php-only',
        `"${className}" exists only as PHP`,
        `Port ${place.file} to a .ts file beside it.`,
      );
    }
    const isBlock = isViewModel && place.kind === 'framework';
    return isBlock ? refuse('layout/not-a-view-model', `"${className}" is not a view model`) : [];
  });
}
