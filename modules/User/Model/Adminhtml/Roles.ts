import Acl, { type AclResource, ALL_RESOURCES } from 'Magento_Authorization/Model/Acl';
import RoleRepository, { type Role } from 'Magento_Authorization/Model/RoleRepository';
import {
  type FormProvider,
  type GridProvider,
  listOf,
  numericId,
  type Option,
  type OptionSource,
  type Row,
  type Submission,
} from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request } from 'vitrine';
import UserRepository from '../UserRepository';
import { currentUser, requireAllOf } from './delegation';

export default class Roles implements GridProvider, FormProvider, OptionSource {
  private readonly roles = inject(RoleRepository);
  private readonly users = inject(UserRepository);
  private readonly acl = inject(Acl);

  async getAll(request: Request): Promise<Row[]> {
    const users = await this.users.getAll();
    return (await this.roles.getAll()).map(({ id, name, resources }) => ({
      id,
      name,
      access: resources.includes(ALL_RESOURCES)
        ? request.translate('Everything')
        : request.translate('%1 of %2', resources.length, this.acl.ids.length - 1),
      users: users.filter(({ role }) => role?.id === id).length,
    }));
  }

  async toOptionArray(): Promise<Option[]> {
    return (await this.roles.getAll()).map(({ id, name }) => ({ value: String(id), label: name }));
  }

  resources(request: Request): Option[] {
    const optionsOf = (resources: readonly AclResource[], depth: number): Option[] =>
      resources.flatMap(({ id, title, children }) => [
        { value: id, label: request.translate(title), depth },
        ...optionsOf(children, depth + 1),
      ]);
    return [{ value: ALL_RESOURCES, label: request.translate('Everything') }, ...optionsOf(this.acl.tree, 0)];
  }

  /** Leaves out the resources of modules that are disabled, which could not be saved. */
  async load(_request: Request, id: string): Promise<Row | undefined> {
    const role = await this.roles.findById(numericId(id));
    return role && { name: role.name, resources: role.resources.filter((one) => this.acl.has(one)).join() };
  }

  async save(request: Request, { id, values: { name = '', resources } }: Submission): Promise<number> {
    const before = await this.roles.findById(numericId(id));
    const role = { id: before?.id, name, resources: listOf(resources) };
    requireAllOf(request, before);
    requireAllOf(request, role, 'resources');
    if (before && before.id === currentUser(request).role?.id && !this.acl.isAllowed(role, 'Magento_User::acl_roles'))
      throw new ServiceError('input', 'Your own role must keep User Roles.', {}, 'resources');
    return (await this.roles.save(role)).id;
  }

  async delete(request: Request, ids: readonly string[]): Promise<number> {
    const roles = (await this.roles.getAll()).filter(({ id }) => ids.includes(String(id)));
    const users = await this.users.getAll();
    const isInUse = ({ id }: Role): boolean => users.some(({ role }) => role?.id === id);
    for (const role of roles) {
      requireAllOf(request, role);
      if (isInUse(role)) throw new ServiceError('input', 'The role "%name" still has users.', { name: role.name });
    }
    for (const { id } of roles) await this.roles.deleteById(id);
    return roles.length;
  }
}
