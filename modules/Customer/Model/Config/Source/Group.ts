import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';
import GroupRepository, { GUEST_GROUP_ID } from '../../GroupRepository';

/** The groups that an account can be in. */
export default class Group implements OptionSource {
  private readonly groups = inject(GroupRepository);

  async toOptionArray(request: Request): Promise<Option[]> {
    const groups = (await this.groups.getAll(request)).filter(({ id }) => id !== GUEST_GROUP_ID);
    return groups.map(({ id, code }) => ({ value: String(id), label: code }));
  }
}
