import type { Generated } from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    async_event_subscriber: {
      subscription_id: Generated<number>;
      event_name: string;
      recipient_url: string;
      verification_token: string;
      metadata: string;
      status: number;
      subscribed_at: Generated<string>;
    };
    async_event_delivery: {
      delivery_id: Generated<number>;
      uuid: string;
      message_id: string;
      subscription_id: number;
      event_name: string;
      payload: string;
      touched_at: string;
    };
    async_event_log: {
      log_id: Generated<number>;
      delivery_id: number;
      message_id: string;
      attempt: number;
      success: number;
      response_data: string;
      created: string;
    };
    async_event_field: { delivery_id: number; path: string; value: string; number: number | null };
  }
}

export const timestampOf = (moment: Date): string => moment.toISOString().slice(0, 19).replace('T', ' ');

/** Another system's text as a column can hold it. */
export const storable = (text: string, length: number): string =>
  text.slice(0, length).toWellFormed().replaceAll('\0', '\uFFFD');
