import { type CommandInput, type ConsoleCommand, inject, ObjectManager, type Terminal } from 'vitrine';
import Consumers from '../Model/Config/Consumers';

export default class ListConsumersCommand implements ConsoleCommand {
  readonly name = 'queue:consumers:list';
  readonly description = 'List the consumers that queue_consumer.xml declares';
  private readonly objects = inject(ObjectManager);

  execute(_input: CommandInput, terminal: Terminal): void {
    for (const { name } of this.objects.get(Consumers).all) terminal.print(name);
  }
}
