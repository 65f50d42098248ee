/** Product ids. Lists are shared between requests, so nobody may change one. */
export type Ids = Int32Array;

/** Several times faster than a typed array's own `filter`. */
export function keep(ids: Ids, test: (id: number) => boolean): Ids {
  const kept = new Int32Array(ids.length);
  let count = 0;
  for (let index = 0; index < ids.length; index++) {
    const id = ids[index] ?? 0;
    // Without a branch, which the processor could not predict.
    kept[count] = id;
    count += Number(test(id));
  }
  return count === ids.length ? ids : kept.subarray(0, count);
}

/** A 1 at the index of each id. */
export function marksOf(ids: Ids, idLimit: number): Uint8Array {
  const marks = new Uint8Array(idLimit);
  for (let index = 0; index < ids.length; index++) marks[ids[index] ?? 0] = 1;
  return marks;
}

export function joined(lists: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(lists.reduce((length, list) => length + list.length, 0));
  let end = 0;
  for (const list of lists) {
    all.set(list, end);
    end += list.length;
  }
  return all;
}
