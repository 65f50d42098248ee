import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SendMailOptions } from 'nodemailer';
import { Area, Encryptor, fail, inject, type Store } from 'vitrine';

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

type Mail = SendMailOptions & { readonly from: { readonly name: string; readonly address: string } };

function smtpOptions(store: Store, encryptor: Encryptor) {
  const [host, port, ssl, user, pass] = ['host', 'port', 'ssl', 'username', 'password'].map((name) =>
    store.config(`system/smtp/${name}`),
  );
  const auth = user ? { user, pass: encryptor.reveal(pass) } : undefined;
  return { host, port: Number(port), secure: ssl === 'ssl', requireTLS: ssl === 'tls', auth, ...TIMEOUTS };
}

/** Delivers mail as `system/smtp/transport` says. */
export default class Transport {
  private readonly encryptor = inject(Encryptor);
  private readonly folder = join(inject(Area).root, 'var/mail');

  /** `id` stays the same when a delivery is repeated, so that the recipient sees one mail. */
  async send(store: Store, id: string, given: Mail): Promise<void> {
    const { createTransport } = await import('nodemailer');
    const mail = { ...given, messageId: `<${id}@${given.from.address.split('@').at(-1)}>` };
    const kind = store.config('system/smtp/transport');
    if (kind === 'smtp') {
      await createTransport(smtpOptions(store, this.encryptor)).sendMail(mail);
      return;
    }
    if (kind !== 'file') fail('email/bad-transport', `system/smtp/transport is "file" or "smtp", not "${kind}".`);
    const { message } = await createTransport({ streamTransport: true, newline: 'windows' }).sendMail(mail);
    const file = join(this.folder, `${encodeURIComponent(id)}.eml`);
    // Mails hold addresses and password links.
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await writeFile(`${file}.part`, message, { mode: 0o600 });
    await rename(`${file}.part`, file);
  }
}
