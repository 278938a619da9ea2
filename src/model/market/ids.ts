// The kinds of id, and arrays that know which kind indexes them. Types only, so they cost nothing at run time.

declare const kind: unique symbol;

/** The mark is optional, so a plain number passes for any id and arithmetic needs no cast, but kinds do not mix. */
type Id<Kind> = number & { readonly [kind]?: Kind };

export type PersonId = Id<'person'>;
/** A single or a couple. */
export type ApplicantId = Id<'applicant'>;
export type JobId = Id<'job'>;
/** A group of jobs. */
export type GroupId = Id<'group'>;
/** An entry of an applicant's list. */
export type OptionId = Id<'option'>;
/** An entry of a job's list. */
export type ContractId = Id<'contract'>;
/** `2 * option + half`. It has a kind so that an option's id is refused in its place. */
export type HalfId = Id<'half'>;

/**
 * An array without its index signature, which would accept every kind of id. Code that serves several kinds assigns
 * it to the plain array type, which needs no cast.
 */
type Keyed<Items, Key extends number, Value> = Omit<Items, number | typeof Symbol.iterator> &
  Record<Key, Value> & { [Symbol.iterator](): ArrayIterator<Value>; readonly [kind]?: Key };

/** An `Int32Array` with a `Value` for each `Key`. Its methods, such as `slice` and `map`, deal in plain numbers. */
export type Column<Key extends number, Value extends number = number> = Keyed<Int32Array, Key, Value>;

/** A `Uint8Array` with 0 or 1 for each `Key`. */
export type Flags<Key extends number> = Keyed<Uint8Array, Key, number>;

/** A read-only array with a name for each `Key`. */
export type NameList<Key extends number> = Omit<readonly string[], number> & Readonly<Record<Key, string>>;

/** Items grouped by key: key `k` has `items[start[k]]` up to `items[start[k + 1]]`, in ascending order. */
export interface Groups<Key extends number = number, Item extends number = number> {
  readonly start: Column<Key>;
  readonly items: Column<number, Item>;
}
