import { lookup } from 'node:dns/promises';

/** The system's name resolution, as a class that di.xml can replace. */
export default class Resolver {
  async addressesOf(hostname: string): Promise<string[]> {
    return (await lookup(hostname, { all: true })).map(({ address }) => address);
  }
}
