import type { Message, Request } from 'vitrine';
import type { SectionSource } from './SectionPool';

export default class Messages implements SectionSource {
  getSectionData(request: Request): { messages: Message[] } {
    return { messages: request.messages.take() };
  }
}
