import { ALL_RESOURCES } from 'Magento_Authorization/Model/Acl';
import RoleRepository, { type Role } from 'Magento_Authorization/Model/RoleRepository';
import { type CommandInput, type ConsoleCommand, didYouMean, fail, inject, type Terminal } from 'vitrine';
import UserRepository from '../Model/UserRepository';
import { validateUser } from '../Model/validation';

const ADMINISTRATORS = 'Administrators';

const demand = (flag: string): never => fail('user/missing-option', `The option ${flag} is required.`);

export default class CreateUserCommand implements ConsoleCommand {
  readonly name = 'admin:user:create';
  readonly description = 'Create an admin user, or give a new password to the one with this name and email address';
  readonly options = {
    '--admin-user <name>': 'the user name',
    '--admin-password <password>': 'at least 12 characters; or set VITRINE_ADMIN_PASSWORD',
    '--admin-email <address>': 'the email address',
    '--admin-firstname <name>': 'the first name',
    '--admin-lastname <name>': 'the last name',
    '--role <name>': `a role that exists (default: ${ADMINISTRATORS}, who may do everything)`,
  };
  private readonly users = inject(UserRepository);
  private readonly roles = inject(RoleRepository);

  async execute({ options }: CommandInput, terminal: Terminal): Promise<void> {
    const given = (name: string): string | undefined => options[name]?.toString();
    const username = given('adminUser') ?? demand('--admin-user');
    const email = given('adminEmail') ?? demand('--admin-email');
    const namesake = await this.users.findByUsername(username);
    const known = namesake?.email.toLowerCase() === email.trim().toLowerCase() ? namesake : undefined;
    const data = {
      id: known?.id,
      username,
      email,
      password: given('adminPassword') ?? process.env.VITRINE_ADMIN_PASSWORD ?? demand('--admin-password'),
      firstname: given('adminFirstname') ?? known?.firstname ?? '',
      lastname: given('adminLastname') ?? known?.lastname ?? '',
      isActive: true,
    };
    validateUser(data);
    const roleName = given('role');
    const role = roleName === undefined && known?.role ? known.role : await this.roleNamed(roleName ?? ADMINISTRATORS);
    const user = await this.users.save({ ...data, roleId: role.id });
    terminal.print(`${known ? 'Updated' : 'Created'} the user "${user.username}", with the role "${role.name}".`);
  }

  private async roleNamed(name: string): Promise<Role> {
    const role = await this.roles.findByName(name);
    if (role) return role;
    if (name === ADMINISTRATORS) return this.roles.save({ name, resources: [ALL_RESOURCES] });
    const names = (await this.roles.getAll()).map((other) => other.name);
    const remedy = didYouMean(name, names) ?? 'Create it with admin:role:save.';
    return fail('user/unknown-role', `There is no role "${name}".`, undefined, remedy);
  }
}
