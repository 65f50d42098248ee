import { type Control, controlOf } from 'Magento_Backend/Model/Form/control';
import { problemWith } from 'Magento_Backend/Model/Form/validation';
import { postedValue, Seen } from 'Magento_Backend/Model/Form/values';
import type { Problem } from 'Magento_Backend/Model/Ui/problems';
import type { Request } from 'vitrine';
import type { Entry } from './Entries';
import type { Setting } from './read-structure';
import type { Scope } from './Scopes';

const HIDDEN_SECRET = '••••••••';

/** The new value of each changed setting; `undefined` removes the stored one. */
export type Changes = Map<Setting, string | undefined>;

const boxOf = (path: string): string => `inherit ${path}`;

function problemOf(request: Request, { field, setting }: Entry, value: string): string | undefined {
  if (field.type === 'select' && !field.options?.some((option) => option.value === value))
    return request.translate('Choose one of the options.');
  if (setting.isUrl && value && !(/^https?:\/\/\S+$/.test(value) && URL.canParse(value)))
    return request.translate('Enter an address such as https://shop.example/.');
  return problemWith(request, field, value);
}

/** A section's form in one scope: as stored, or as the user sent it. */
export default class SectionDraft {
  readonly changes: Changes = new Map();
  readonly problems: Problem[] = [];
  seen = new Seen();

  constructor(
    private readonly entries: readonly Entry[],
    private readonly scope: Scope,
  ) {
    for (const { field, value } of entries) this.seen.note(field.id, value);
  }

  async readPost(request: Request): Promise<void> {
    this.seen = new Seen(request.form.get('seen'));
    for (const entry of this.entries.filter(({ field, isFixed }) => !isFixed && this.seen.has(field.id))) {
      const { field, setting, isStored } = entry;
      const value = await postedValue(request, field);
      const isEdited = this.seen.isChanged(field.id, value);
      const isTicked = request.form.getAll('inherit').includes(field.id);
      const wasTicked = !this.seen.isChanged(boxOf(field.id), 'true');
      const isUnticked = !isTicked && !isStored && Boolean(this.scope.parent);
      if (isTicked && !wasTicked) this.changes.set(setting, undefined);
      // Without scripts, nothing clears the box when a value is typed.
      else if (isEdited || isUnticked) {
        this.changes.set(setting, value);
        const text = problemOf(request, entry, value);
        if (text) this.problems.push({ text, field: field.id });
      }
    }
  }

  /** Also notes in `seen` how the box is shown. */
  controlOf(request: Request, entry: Entry): Promise<Control> {
    const { field, setting, isStored, isFixed } = entry;
    const change = this.changes.get(setting);
    const isUsed = this.changes.has(setting) ? change === undefined : !isStored;
    const hasBox = !isFixed && (isStored || Boolean(this.scope.parent));
    // A removal that was refused along with something else must still count when the form is sent again.
    this.seen.note(boxOf(field.id), String(isUsed && !isStored));
    const label =
      this.scope.scope === 'stores' ? request.translate('Use the website’s value') : request.translate('Use default');
    return controlOf(request, field, {
      value: setting.isSecret ? '' : (change ?? entry.value),
      error: this.problems.find((problem) => problem.field === field.id)?.text,
      placeholder: setting.isSecret && entry.hasValue ? HIDDEN_SECRET : undefined,
      isLocked: isFixed,
      inheritance: hasBox ? { label, isUsed } : undefined,
    });
  }
}
