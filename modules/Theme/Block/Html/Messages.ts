import { type Message, Template } from 'vitrine';

/** What earlier requests left to say to this visitor. */
export default class Messages extends Template {
  protected override template = 'Magento_Theme::messages.phtml';

  /** Taken while rendering, so that it includes what other blocks added as they loaded. */
  getMessages(): readonly Message[] {
    return this.request.once(Messages, () => this.request.messages.take());
  }
}
