import { InvalidFields } from 'Magento_Directory/Model/FieldReader';

/** Lets a form show every refused field at once. */
export async function withAllMistakes<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    throw thrown instanceof InvalidFields ? new AggregateError(thrown.errors) : thrown;
  }
}
