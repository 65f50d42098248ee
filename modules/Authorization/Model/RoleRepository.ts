import ServiceError, { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, type Generated, inject, type Selectable, type Tables } from 'vitrine';
import Acl from './Acl';

declare module 'vitrine' {
  interface Tables {
    authorization_role: { role_id: Generated<number>; name: string; resources: string };
  }
}

export interface Role {
  readonly id: number;
  readonly name: string;
  /** Ids from acl.xml. */
  readonly resources: readonly string[];
}

const toRole = (row: Selectable<Tables['authorization_role']>): Role => ({
  id: row.role_id,
  name: row.name,
  resources: JSON.parse(row.resources),
});

/** Never cached, so that a withdrawn permission ends with the next request. */
export default class RoleRepository {
  private readonly db = inject(Database);
  private readonly acl = inject(Acl);
  private readonly rows = this.db.selectFrom('authorization_role').selectAll();

  async getAll(): Promise<Role[]> {
    return (await this.rows.orderBy('role_id').execute()).map(toRole);
  }

  async findById(id: number): Promise<Role | undefined> {
    const row = await this.rows.where('role_id', '=', id).executeTakeFirst();
    return row && toRole(row);
  }

  async findByName(name: string): Promise<Role | undefined> {
    return (await this.getAll()).find((role) => role.name.toLowerCase() === name.trim().toLowerCase());
  }

  /** Creates the role, unless it has an id. */
  async save({ id, ...role }: Omit<Role, 'id'> & { readonly id?: number }): Promise<Role> {
    const name = role.name.trim();
    if (!/^\P{Cc}{1,64}$/u.test(name))
      throw new ServiceError('input', 'A role needs a name of at most 64 characters.', {}, 'name');
    if (((await this.findByName(name))?.id ?? id) !== id)
      throw new ServiceError('input', 'The role "%name" exists already.', { name }, 'name');
    const resource = role.resources.find((candidate) => !this.acl.has(candidate));
    if (resource !== undefined)
      throw new ServiceError('input', 'No acl.xml declares the resource "%resource".', { resource }, 'resources');

    const values = { name, resources: JSON.stringify([...new Set(role.resources)]) };
    const write =
      id === undefined
        ? this.db.insertInto('authorization_role').values(values).returningAll()
        : this.db.updateTable('authorization_role').set(values).where('role_id', '=', id).returningAll();
    const row = await write.executeTakeFirst();
    if (!row) throw noSuchEntity('role_id', id ?? 0);
    return toRole(row);
  }

  /** Its users are left without a role, and may do nothing. */
  async deleteById(id: number): Promise<void> {
    await this.db.deleteFrom('authorization_role').where('role_id', '=', id).execute();
  }
}
