import { canonical } from 'Magento_Backend/Model/Form/values';
import Components from 'Magento_Backend/Model/Ui/Components';
import { type Field, listOf, type Option } from 'Vitrine_ServiceContract/Model/admin';
import { ConfigWriter, inject, type Request } from 'vitrine';
import type { Setting } from './read-structure';
import Scopes, { type Scope } from './Scopes';

const LONGEST_LINE = 2048;
const LONGEST_TEXT = 20_000;
const HALF_WIDTH: readonly Field['type'][] = ['select', 'integer', 'decimal'];

/** A setting as it stands in one scope. */
export interface Entry {
  readonly setting: Setting;
  /** Its id is the setting's path. */
  readonly field: Field;
  /** As the form shows it, and so empty for a secret. */
  readonly value: string;
  readonly hasValue: boolean;
  readonly isStored: boolean;
  readonly isFixed: boolean;
}

const variableOf = ({ scope, code }: Scope, path: string): string =>
  ['config', scope, code, ...path.split('/')].filter(Boolean).join('__').toUpperCase();

const isFlag = ({ type, options = [] }: Field): boolean =>
  type === 'select' && options.length === 2 && options.every(({ value }) => value === '0' || value === '1');

/** In a list as long as the world's countries, they would be out of sight. */
function chosenFirst(options: readonly Option[], value: string): Option[] {
  const chosen = new Set(listOf(value));
  return options.toSorted((a, b) => Number(chosen.has(b.value)) - Number(chosen.has(a.value)));
}

export default class Entries {
  private readonly config = inject(ConfigWriter);
  private readonly components = inject(Components);
  private readonly scopes = inject(Scopes);

  async of(request: Request, setting: Setting, scope: Scope): Promise<Entry> {
    const { path, type, min, max, isRequired, isSecret } = setting;
    const { value = '', isStored, isFixed } = this.config.stateOf({ ...scope, path });
    const notes = [
      setting.note && request.translate(setting.note),
      isFixed && request.translate('Locked by the environment variable %1.', variableOf(scope, path)),
      isSecret && value && !isFixed && request.translate('A value is set. Leave the field empty to keep it.'),
      this.overridesNote(request, path, scope),
    ];
    const options = await this.components.optionsOf(request, setting);
    const field: Field = {
      ...{ id: path, type, min, max, isRequired },
      label: request.translate(setting.label),
      note: notes.filter(Boolean).join(' '),
      options: type === 'checkboxes' ? chosenFirst(options, value) : options,
      isHalf: HALF_WIDTH.includes(type),
      maxLength: type === 'textarea' || type === 'checkboxes' ? LONGEST_TEXT : LONGEST_LINE,
    };
    const shown = canonical(isFlag(field) ? { ...field, type: 'checkbox' } : field, value);
    return { setting, field, value: isSecret ? '' : shown, hasValue: Boolean(value), isStored, isFixed };
  }

  /** Otherwise a change here would seem to have no effect. */
  private overridesNote(request: Request, path: string, scope: Scope): string | undefined {
    const valueIn = (one: Scope) => this.config.stateOf({ ...one, path }).value;
    const names = this.scopes
      .all(request)
      .filter(
        (one) => one.parent && [one.parent, one.parent.parent].includes(scope) && valueIn(one) !== valueIn(one.parent),
      )
      .map(({ label }) => label);
    return names.length ? request.translate('Set differently in %1.', names.join(', ')) : undefined;
  }
}
