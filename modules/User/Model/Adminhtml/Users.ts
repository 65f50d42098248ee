import RoleRepository from 'Magento_Authorization/Model/RoleRepository';
import {
  type FormProvider,
  type GridProvider,
  numericId,
  type Row,
  type Submission,
} from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request } from 'vitrine';
import Authenticator from '../Authenticator';
import Lockout from '../Lockout';
import type User from '../User';
import UserRepository from '../UserRepository';
import { currentUser, requireAllOf } from './delegation';

const toRow = ({ role, isActive, ...user }: User): Row => ({ ...user, role_id: role?.id, is_active: isActive });

const lockOut = (field?: string): ServiceError =>
  new ServiceError('input', 'You cannot delete or deactivate yourself, or change your own role.', {}, field);

export default class Users implements GridProvider, FormProvider {
  private readonly users = inject(UserRepository);
  private readonly roles = inject(RoleRepository);
  private readonly lockout = inject(Lockout);
  private readonly authenticator = inject(Authenticator);

  async getAll(request: Request): Promise<Row[]> {
    const locked = await this.lockout.lockedIds(request);
    const statusOf = ({ id, isActive }: User): string =>
      locked.includes(id) ? 'locked' : isActive ? 'active' : 'inactive';
    return (await this.users.getAll()).map((user) => ({ ...toRow(user), status: statusOf(user) }));
  }

  async load(request: Request, id: string): Promise<Row | undefined> {
    const user = await this.users.findById(numericId(id));
    return user && { ...toRow(user), is_self: user.id === currentUser(request).id };
  }

  async save(request: Request, { id, values }: Submission): Promise<number> {
    const { username = '', email = '', firstname = '', lastname = '', password } = values;
    const before = await this.users.findById(numericId(id));
    const role = await this.roles.findById(numericId(values.role_id));
    const isActive = values.is_active === '1';
    requireAllOf(request, before?.role);
    requireAllOf(request, role, 'role_id');
    if (before?.id === currentUser(request).id) {
      if (!isActive) throw lockOut('is_active');
      if (role?.id !== before.role?.id) throw lockOut('role_id');
    }
    if (password) await this.confirmIdentity(request, values.current_password ?? '');
    const names = { username, email, firstname, lastname };
    const user = { ...names, id: before?.id, isActive, roleId: role?.id, password: password || undefined };
    return (await this.users.save(user)).id;
  }

  async unlock(request: Request, ids: readonly string[]): Promise<number> {
    const users = await this.manageable(request, ids);
    for (const { id } of users) await this.lockout.unlock(id);
    return users.length;
  }

  async delete(request: Request, ids: readonly string[]): Promise<number> {
    const users = await this.manageable(request, ids);
    if (users.some(({ id }) => id === currentUser(request).id)) throw lockOut();
    for (const { id } of users) await this.users.deleteById(id);
    return users.length;
  }

  private async manageable(request: Request, ids: readonly string[]): Promise<User[]> {
    const users = (await this.users.getAll()).filter(({ id }) => ids.includes(String(id)));
    for (const { role } of users) requireAllOf(request, role);
    return users;
  }

  /** So that a browser left signed in is not enough to take over an account. */
  private async confirmIdentity(request: Request, password: string): Promise<void> {
    const refusal = new ServiceError('input', 'Enter the password with which you signed in.', {}, 'current_password');
    if (!password) throw refusal;
    await this.authenticator.signIn(request, currentUser(request).username, password).catch((thrown) => {
      throw thrown instanceof ServiceError ? refusal : thrown;
    });
  }
}
