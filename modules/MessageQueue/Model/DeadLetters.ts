import { Database, inject, sql } from 'vitrine';

/** Dead letters of this queue, or with this id; all of them without either. */
const matching = (queueOrId?: string) =>
  sql<boolean>`due_at is null ${queueOrId === undefined ? sql`` : sql`and ${queueOrId} in (queue, message_id)`}`;

/** The messages that have used up their attempts. They are kept until someone retries or deletes them. */
export default class DeadLetters {
  private readonly db = inject(Database);

  list(queueOrId?: string) {
    const letters = this.db.selectFrom('queue_message').select(['message_id', 'queue', 'topic', 'error']);
    return letters.where(matching(queueOrId)).orderBy('row_id').execute();
  }

  async retry(queueOrId?: string): Promise<number> {
    const update = this.db.updateTable('queue_message').set({ due_at: Date.now(), attempts: 0 });
    return Number((await update.where(matching(queueOrId)).executeTakeFirstOrThrow()).numUpdatedRows);
  }

  async delete(queueOrId?: string): Promise<number> {
    const removal = this.db.deleteFrom('queue_message').where(matching(queueOrId));
    return Number((await removal.executeTakeFirstOrThrow()).numDeletedRows);
  }
}
