import { type CommandInput, type ConsoleCommand, didYouMean, fail, inject, type Terminal } from 'vitrine';
import Acl from '../Model/Acl';
import RoleRepository from '../Model/RoleRepository';

export default class SaveRoleCommand implements ConsoleCommand {
  readonly name = 'admin:role:save';
  readonly description = 'Create a role, or replace what it may do';
  readonly arguments = { '<name>': 'the role', '<resources...>': 'ids from acl.xml, as Magento_Catalog::products' };
  private readonly acl = inject(Acl);
  private readonly roles = inject(RoleRepository);

  async execute({ args: [name = '', ...resources] }: CommandInput, terminal: Terminal): Promise<void> {
    const { ids } = this.acl;
    for (const id of resources.filter((resource) => !this.acl.has(resource))) {
      const remedy = didYouMean(id, ids) ?? `The resources are: ${ids.join(', ')}.`;
      fail('acl/unknown-resource', `No acl.xml declares "${id}".`, undefined, remedy);
    }
    const role = await this.roles.save({ id: (await this.roles.findByName(name))?.id, name, resources });
    terminal.print(`Saved the role "${role.name}".`);
  }
}
