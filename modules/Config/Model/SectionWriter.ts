import type { SettingBackend } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import {
  ConfigWriter,
  Database,
  DiagnosticError,
  Encryptor,
  EventManager,
  inject,
  ObjectManager,
  type Request,
} from 'vitrine';
import type { Section, Setting } from './read-structure';
import type { Scope } from './Scopes';
import type { Changes } from './SectionDraft';

/** Puts a refusal beside the setting's field. */
async function blaming<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    if (thrown instanceof ServiceError) throw new ServiceError('input', thrown.phrase, thrown.parameters, path);
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    const [{ message = '', remedy = '' } = {}] = thrown.diagnostics;
    throw new ServiceError('input', '%reason', { reason: `${message} ${remedy}`.trim() }, path);
  }
}

/** Stores all of a form's changes, or none. */
export default class SectionWriter {
  private readonly db = inject(Database);
  private readonly config = inject(ConfigWriter);
  private readonly encryptor = inject(Encryptor);
  private readonly events = inject(EventManager);
  private readonly objects = inject(ObjectManager);

  async save(request: Request, section: Section, { scope, code }: Scope, changes: Changes): Promise<void> {
    if (!changes.size) return;
    const values = new Map<string, string | undefined>();
    for (const [setting, value] of changes)
      values.set(
        setting.path,
        value === undefined ? value : await blaming(setting.path, () => this.prepare(request, setting, value)),
      );

    await this.db.transaction().execute(async (transaction) => {
      for (const [path, value] of values) {
        if (value === undefined) await this.config.delete({ scope, code, path }, transaction);
        else await blaming(path, () => this.config.save({ scope, code, path, value }, transaction));
      }
      const data = { scope, code, changedPaths: [...values.keys()], transaction };
      await this.events.dispatch(`admin_system_config_changed_section_${section.id}`, data);
    });
  }

  private async prepare(request: Request, { backend, at, isSecret }: Setting, given: string): Promise<string> {
    const value = backend ? await this.objects.get<SettingBackend>(backend, at).beforeSave(request, given) : given;
    return isSecret && value ? this.encryptor.encrypt(value) : value;
  }
}
