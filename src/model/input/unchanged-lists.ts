// Takes the ids of a list that an edit has left alone from the last version, so that its names are not looked up again.
import { NONE } from '../market/market';

/** One side's written lists, as they were resolved. */
export interface ResolvedLists {
  readonly drafts: readonly object[];
  readonly start: Int32Array;
  /** One for each entry of a job's list, and two for an applicant's. */
  readonly ids: Int32Array;
  /** What the ids stand for. */
  readonly names: readonly string[];
}

/** Writes a list's ids from its first entry's place on, and says whether it could. A list with a fault is left to be reported. */
export type Reuse = (index: number, into: Int32Array, firstEntry: number) => boolean;

export function reusing(
  last: ResolvedLists | undefined,
  drafts: readonly object[],
  names: readonly string[],
  idOfName: ReadonlyMap<string, number>,
  width: 1 | 2,
): Reuse | undefined {
  if (!last) return undefined;
  const { start, ids } = last;
  const areDistinct = idOfName.size === names.length;
  const present = last.names.map((name, id) => (areDistinct && names[id] === name ? id : (idOfName.get(name) ?? NONE)));
  // An edit is in one place, so a list has kept its distance from the start or from the end.
  const shift = last.drafts.length - drafts.length;
  return (index, into, firstEntry) => {
    const was = last.drafts[index] === drafts[index] ? index : index + shift;
    if (last.drafts[was] !== drafts[index]) return false;
    const [from, end] = [width * start[was], width * start[was + 1]];
    const offset = width * firstEntry - from;
    for (let at = from; at < end; at++) {
      const id = ids[at];
      const isFault = id === NONE ? width === 1 || ids[at ^ 1] === NONE : (into[at + offset] = present[id]) === NONE;
      if (!isFault) continue;
      into.fill(NONE, from + offset, end + offset);
      return false;
    }
    return true;
  };
}
