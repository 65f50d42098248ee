// Every connection here goes to a server of this file's on loopback, and every name to the fixture's resolver.
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { openEvents, startRecipient } from './support.js';

let shop;
let recipient;
let resolver;
const allow = (networks) => shop.configure('async_events/allowed_networks', networks);

async function outcomeOf(url) {
  expect((await shop.subscribe('customer.created', url)).status).toBe(200);
  await shop.fire('customer.created');
  const [{ success, response_data }] = await shop.attempts();
  await shop.reset();
  return [success, response_data];
}

beforeAll(async () => {
  shop = await openEvents();
  resolver = shop.get('Acme\\Hooks\\Model\\Resolver');
});
beforeEach(async () => {
  recipient = await startRecipient();
  resolver.answer = () => ['127.0.0.1'];
  await allow('');
});

describe('the address guard', () => {
  // The guard alone opens no socket.
  const judge = (...addresses) => {
    resolver.answer = () => addresses;
    return shop.model('Http\\AddressGuard').resolve(new URL('http://hooks.test/'));
  };

  it.each([
    ...['127.0.0.1', '0.0.0.0', '10.1.2.3', '172.16.0.1', '172.31.255.255', '192.168.1.1', '169.254.7.7', '100.64.0.1'],
    ...['224.0.0.1', '255.255.255.255', '198.18.0.1', '::', '::1', 'fe80::1', 'fe80::1%eth0', 'fd00::1', 'fec0::1'],
    ...['ff02::1', '::ffff:10.0.0.1', '::ffff:7f00:1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::'],
  ])('refuses %s', async (address) => {
    await expect(judge(address)).rejects.toThrow(`${address} is not a public address.`);
  });

  it('passes public addresses, unless one beside them is not', async () => {
    const addresses = ['172.32.0.1', '11.0.0.1', '2a00::1'];
    expect(await judge(...addresses)).toEqual(addresses);
    await expect(judge(...addresses, '10.0.0.1')).rejects.toThrow('10.0.0.1 is not');
  });

  it('passes what the setting lists and no more, and reports an entry that it cannot read', async () => {
    await allow('intranet, 10.1.0.0/16 fd00::/8,192.168.0.5');
    expect(await judge('10.1.9.9', 'fd00::7', '192.168.0.5')).toHaveLength(3);
    for (const address of ['10.2.0.1', '192.168.0.6']) await expect(judge(address)).rejects.toThrow('not a public');
    expect(shop.logger.diagnostics.at(-1).message).toContain('"intranet"');
  });

  it.each(['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])('refuses to subscribe %s', async (host) => {
    const { status, body } = await shop.subscribe('customer.created', `http://${host}:${recipient.port}/`);
    expect([status, body.message]).toEqual([400, expect.stringContaining('is not a public address')]);
  });

  it('sends nothing to a name that resolves to loopback', async () => {
    const outcome = await outcomeOf(`http://hooks.test:${recipient.port}/`);
    expect(outcome).toEqual([false, expect.stringContaining('127.0.0.1 is not a public address')]);
    expect(recipient.requests).toEqual([]);
  });

  it('judges an address again at each attempt', async () => {
    await allow('127.0.0.1');
    await shop.subscribe('customer.created', recipient.url);
    await allow('');
    await shop.fire('customer.created');
    expect([await shop.attempts(), recipient.requests]).toMatchObject([[{ success: false }], []]);
    await shop.reset();
  });

  it('connects to the address that it checked, with no second look-up', async () => {
    await allow('127.0.0.1');
    const asked = [];
    resolver.answer = (name) => (asked.push(name) === 1 ? ['127.0.0.1'] : []);
    expect(await outcomeOf(`http://hooks.test:${recipient.port}/`)).toEqual([true, 'HTTP 200\nThanks']);
    expect(asked).toEqual(['hooks.test']);
    expect(recipient.requests[0].headers.host).toBe(`hooks.test:${recipient.port}`);
  });
});

describe('the HTTP notifier', () => {
  beforeEach(() => allow('127.0.0.1'));

  it.each([302, 307])('does not follow a %i', async (status) => {
    const elsewhere = await startRecipient();
    recipient.answer = (response) => response.writeHead(status, { location: elsewhere.url }).end();
    expect(await outcomeOf(recipient.url)).toEqual([false, `HTTP ${status} (redirects are not followed)`]);
    expect(elsewhere.requests).toEqual([]);
  });

  it('reads only the beginning of an answer that never ends', async () => {
    recipient.answer = (response) => response.write('a'.repeat(100_000));
    const [success, response] = await outcomeOf(recipient.url);
    expect([success, response.length]).toEqual([true, 4096]);
  });

  it('logs a dropped connection, and a server that speaks no TLS', async () => {
    recipient.answer = (response) => response.destroy();
    expect(await outcomeOf(recipient.url)).toEqual([false, 'socket hang up']);
    expect(await outcomeOf(`https://hooks.test:${recipient.port}/`)).toEqual([false, expect.stringMatching(/SSL/)]);
  });

  it('gives up on connecting after 5 seconds, and on the answer after 15', async () => {
    const notifier = shop.model('Http\\HttpNotifier');
    expect(notifier).toMatchObject({ connectSeconds: 5, totalSeconds: 15 });

    Object.assign(notifier, { connectSeconds: 0.05 });
    resolver.answer = () => new Promise(() => {});
    expect(await outcomeOf(`http://hooks.test:${recipient.port}/`)).toEqual([
      false,
      'No connection within 0.05 seconds.',
    ]);

    Object.assign(notifier, { connectSeconds: 5, totalSeconds: 0.2 });
    for (const answer of [() => {}, (response) => response.write('Wait')]) {
      recipient.answer = answer;
      expect(await outcomeOf(recipient.url)).toEqual([false, 'No complete answer within 0.2 seconds.']);
    }
  });
});
