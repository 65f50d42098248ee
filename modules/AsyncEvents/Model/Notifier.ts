export interface Recipient {
  readonly subscriptionId: number;
  readonly url: string;
  /** Decrypted. */
  readonly verificationToken: string;
}

export interface Notice {
  /** The same in every retry and replay. */
  readonly uuid: string;
  readonly eventName: string;
  /** JSON: `{"data": ...}`. */
  readonly body: string;
}

export interface NotifierResult {
  readonly success: boolean;
  /** For the log. */
  readonly responseData: string;
}

/** A way to deliver events. List it in di.xml under the `notifiers` of `Vitrine\AsyncEvents\Model\NotifierPool`. */
export interface Notifier {
  /** Throwing counts as a failed attempt, with the error's message as the response. */
  notify(recipient: Recipient, notice: Notice): Promise<NotifierResult>;
  /** Throws a ServiceError to refuse a subscription that could never be served. */
  checkRecipient?(url: string): void | Promise<void>;
}
