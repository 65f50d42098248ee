import { type Message, Template } from 'vitrine';

export default class Messages extends Template {
  messages: Message[] = [];

  override load(): void {
    this.messages = this.request.messages.take();
  }
}
