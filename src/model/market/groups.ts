// Grouping of ids by a key, in flat arrays.
import type { Groups } from './ids';
import { NONE } from './market';

/** Groups the indices of `keys` by their value with a counting sort, leaving out those whose key is NONE. */
export function groupIndices(keys: Int32Array, keyCount: number): Groups {
  const start = new Int32Array(keyCount + 1);
  for (let index = 0; index < keys.length; index++) if (keys[index] !== NONE) start[keys[index] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const items = new Int32Array(start[keyCount]);
  const next = start.slice(0, keyCount);
  for (let index = 0; index < keys.length; index++) if (keys[index] !== NONE) items[next[keys[index]]++] = index;
  return { start, items };
}

export function groupOf<Key extends number, Item extends number>(
  { start, items }: Groups<Key, Item>,
  key: NoInfer<Key>,
): Item[] {
  const bounds = start as Int32Array;
  return Array.from(items.subarray(bounds[key], bounds[key + 1])) as Item[];
}

/** For a `…Start` array, the owner of each item. */
export function ownersOf(start: Int32Array): Int32Array {
  const owners = new Int32Array(start[start.length - 1]);
  for (let owner = 0; owner + 1 < start.length; owner++) {
    for (let item = start[owner]; item < start[owner + 1]; item++) owners[item] = owner;
  }
  return owners;
}

/** The `…Start` array for owners of these sizes. */
export function startsOf<T>(owners: readonly T[], sizeOf: (owner: T) => number): Int32Array {
  const start = new Int32Array(owners.length + 1);
  owners.forEach((owner, index) => (start[index + 1] = start[index] + sizeOf(owner)));
  return start;
}

/** For each item, the keys that have it. */
export function inverted({ start, items }: { start: Int32Array; items: Int32Array }, itemCount: number): Groups {
  const [owners, places] = [ownersOf(start), groupIndices(items, itemCount)];
  return { start: places.start, items: places.items.map((place) => owners[place]) };
}

/** Lists of ids in flat arrays, each in its own order. */
export function flattened(lists: readonly (readonly number[])[]): Groups {
  return { start: startsOf(lists, (list) => list.length), items: Int32Array.from(lists.flat()) };
}
