import { type CommandInput, type ConsoleCommand, fail, inject, type Terminal } from 'vitrine';
import DeadLetters from '../Model/DeadLetters';

/** Another program can choose a topic, and a remote server the text of an error. */
const printable = (text: string | null): string => text?.replace(/\p{Cc}+/gu, ' ') ?? '';

export default class DeadLettersCommand implements ConsoleCommand {
  readonly name = 'queue:dead-letters';
  readonly description = 'List, retry or delete the messages that have used up their attempts';
  readonly arguments = { '[queue-or-id]': 'only these' };
  readonly options = { '--retry': 'give them all their attempts again', '--delete': 'delete them for good' };
  private readonly letters = inject(DeadLetters);

  async execute({ args: [which], options }: CommandInput, terminal: Terminal): Promise<void> {
    if (options.retry && options.delete) fail('queue/bad-options', 'Give either --retry or --delete.');
    if (options.retry) return terminal.print(`Dead letters put back: ${await this.letters.retry(which)}.`);
    if (options.delete) return terminal.print(`Dead letters deleted: ${await this.letters.delete(which)}.`);
    for (const { message_id, queue, topic, error } of await this.letters.list(which))
      terminal.print([message_id, queue, topic, error].map(printable).join('\t'));
  }
}
