import { type CommandInput, type ConsoleCommand, fail, inject, type Terminal } from 'vitrine';
import Lockout from '../Model/Lockout';
import UserRepository from '../Model/UserRepository';

export default class UnlockUserCommand implements ConsoleCommand {
  readonly name = 'admin:user:unlock';
  readonly description = 'Let an admin user sign in again after too many wrong passwords';
  readonly arguments = { '<username>': 'the user name' };
  private readonly users = inject(UserRepository);
  private readonly lockout = inject(Lockout);

  async execute({ args: [username = ''] }: CommandInput, terminal: Terminal): Promise<void> {
    const user = (await this.users.findByUsername(username)) ?? fail('user/unknown', `There is no user "${username}".`);
    await this.lockout.unlock(user.id);
    terminal.print(`The user "${user.username}" is unlocked.`);
  }
}
