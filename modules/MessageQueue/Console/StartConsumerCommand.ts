import { type CommandInput, type ConsoleCommand, fail, inject, ObjectManager, type Terminal } from 'vitrine';
import Consumers from '../Model/Config/Consumers';
import ConsumerRunner from '../Model/ConsumerRunner';

function wholeNumber(flag: string, value: string | boolean | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(String(value))) return Number(value);
  return fail('queue/bad-number', `${flag} takes a whole number, not "${value}".`);
}

export default class StartConsumerCommand implements ConsoleCommand {
  readonly name = 'queue:consumers:start';
  readonly description = 'Run one consumer until it is stopped or reaches a limit';
  readonly arguments = { '<consumer>': 'as queue:consumers:list prints it' };
  readonly options = {
    '--max-messages <number>': 'end after this many messages; 0 for no limit',
    '--max-idle-time <seconds>': 'end when the queue has been empty this long',
  };
  private readonly objects = inject(ObjectManager);

  async execute({ args: [name = ''], options }: CommandInput, terminal: Terminal): Promise<void> {
    const config = this.objects.get(Consumers).get(name);
    await this.objects.get(ConsumerRunner).runOne(config, terminal.stopSignal(), {
      maxMessages: wholeNumber('--max-messages', options.maxMessages) ?? config.limits.maxMessages,
      maxIdleSeconds: wholeNumber('--max-idle-time', options.maxIdleTime) ?? config.limits.maxIdleSeconds,
    });
  }
}
