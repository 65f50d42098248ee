import { type Cookies, MESSAGES_COOKIE } from './cookies';

const TYPES = ['success', 'notice', 'warning', 'error'] as const;
const MAX_TEXT_LENGTH = 400;
const MAX_COOKIE_LENGTH = 3800;
const LIFETIME_SECONDS = 300;

export interface Message {
  readonly type: (typeof TYPES)[number];
  readonly text: string;
}

const isMessage = (value: Partial<Message> | null): value is Message =>
  TYPES.some((type) => type === value?.type) && typeof value?.text === 'string';

/** Plain-text notes for the visitor's next page. They travel in a cookie, so the server keeps no session for them. */
export class Messages {
  constructor(private readonly cookies: Cookies) {}

  add(type: Message['type'], text: string): void {
    const messages = [...this.read(), { type, text: text.slice(0, MAX_TEXT_LENGTH).toWellFormed() }];
    while (encodeURIComponent(JSON.stringify(messages)).length > MAX_COOKIE_LENGTH) messages.shift();
    this.cookies.set(MESSAGES_COOKIE, JSON.stringify(messages), { maxAge: LIFETIME_SECONDS, httpOnly: false });
  }

  /** The waiting messages. They are shown once. */
  take(): Message[] {
    if (!this.cookies.hasMessages) return [];
    const messages = this.read();
    this.cookies.delete(MESSAGES_COOKIE);
    return messages;
  }

  private read(): Message[] {
    try {
      return JSON.parse(this.cookies.get(MESSAGES_COOKIE) ?? '[]').filter(isMessage);
    } catch {
      return [];
    }
  }
}
