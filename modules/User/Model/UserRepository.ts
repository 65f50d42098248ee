import RoleRepository from 'Magento_Authorization/Model/RoleRepository';
import ServiceError, { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, inject, PasswordHasher, type Selectable, type Tables } from 'vitrine';
import type User from './User';
import { type UserData, usernameKey } from './User';
import { validateUser } from './validation';

export default class UserRepository {
  private readonly db = inject(Database);
  private readonly roles = inject(RoleRepository);
  private readonly hasher = inject(PasswordHasher);
  private readonly rows = this.db.selectFrom('admin_user').selectAll();

  async getAll(): Promise<User[]> {
    return this.withRoles(await this.rows.orderBy('user_id').execute());
  }

  async findById(id: number): Promise<User | undefined> {
    return (await this.withRoles(await this.rows.where('user_id', '=', id).execute()))[0];
  }

  async findByUsername(username: string): Promise<User | undefined> {
    return (await this.withRoles(await this.rows.where('username', '=', usernameKey(username)).execute()))[0];
  }

  /** A new password, or deactivation, ends the user's tokens and sessions. */
  async save(user: UserData): Promise<User> {
    validateUser(user);
    const { id, roleId, password } = user;
    const username = usernameKey(user.username);
    if (((await this.findByUsername(username))?.id ?? id) !== id)
      throw new ServiceError('input', 'The user "%username" exists already.', { username }, 'username');
    if (roleId !== undefined && !(await this.roles.findById(roleId))) throw noSuchEntity('role_id', roleId);
    const values = {
      username,
      email: user.email.trim(),
      firstname: user.firstname.trim(),
      lastname: user.lastname.trim(),
      is_active: Number(user.isActive),
      role_id: roleId ?? null,
    };
    const secret = password && { password_hash: await this.hasher.hash(password), failures: 0, failures_end_at: 0 };
    const rows = await this.db.transaction().execute(async (transaction) => {
      if (id === undefined && secret)
        return transaction
          .insertInto('admin_user')
          .values({ ...values, ...secret })
          .returningAll()
          .execute();
      const userId = id ?? 0;
      if (secret || !user.isActive)
        await transaction.deleteFrom('admin_user_token').where('user_id', '=', userId).execute();
      const update = transaction.updateTable('admin_user').set({ ...values, ...secret });
      return update.where('user_id', '=', userId).returningAll().execute();
    });
    const [saved] = await this.withRoles(rows);
    if (!saved) throw noSuchEntity('user_id', id ?? 0);
    return saved;
  }

  async deleteById(id: number): Promise<void> {
    await this.db.deleteFrom('admin_user').where('user_id', '=', id).execute();
  }

  private async withRoles(rows: readonly Selectable<Tables['admin_user']>[]): Promise<User[]> {
    const roles = await this.roles.getAll();
    return rows.map(({ user_id, username, email, firstname, lastname, is_active, role_id }) => ({
      id: user_id,
      username,
      email,
      firstname,
      lastname,
      isActive: is_active === 1,
      role: roles.find((role) => role.id === role_id),
    }));
  }
}
