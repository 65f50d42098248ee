import type { CompiledQuery, KyselyPlugin } from 'kysely';

const marked = new WeakSet<object>();

export const markAsUnflushed: KyselyPlugin = {
  transformQuery({ queryId, node }) {
    marked.add(queryId);
    return node;
  },
  transformResult: async ({ result }) => result,
};

export const isUnflushed = ({ queryId }: CompiledQuery): boolean => marked.has(queryId);
