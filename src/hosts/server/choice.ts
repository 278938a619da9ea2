// Which matching the user chose to see, in a form that outlasts edits and the window.
import { LIST_COLUMNS, type Market, type Matching, NONE, type Stability } from '../../model/market/market';
import type { Assignment } from '../../model/words/assignment';
import type { Enumeration } from '../../results/solution';
import type { NamedObjective } from '../../solve/objectives';
import type { Solution } from '../../solve/solution';
import type { Scene } from '../../ui/panel/scene';

/** A matching with the names that its ids had. Plain JSON. */
export interface Placed {
  readonly personNames: readonly string[];
  readonly jobNames: readonly string[];
  readonly jobs: readonly number[];
}

/** What a search was asked, and what it learned besides the matching. */
export interface Search extends Pick<Scene, 'exists' | 'repair' | 'loops'> {
  readonly goals: readonly NamedObjective[];
  readonly fixedPositions: readonly string[];
  /** The result that it was to stay close to. */
  readonly earlier?: Placed;
  readonly blame?: Solution['blame'];
}

/** A matching that a command came up with, for the file as it was then. */
export interface Found extends Placed {
  readonly kind: 'found';
  readonly label: string;
  /** The `listsKey` of the file's market. */
  readonly lists: string;
  readonly stability: Stability;
  /** The seed of the lottery that made the lists strict for it. */
  readonly lotterySeed?: number;
  readonly search?: Search;
  /** The list that the editor is stepping through. It is not remembered. */
  readonly series?: { readonly enumeration: Enumeration; readonly index: number };
}

export interface BlockChoice {
  readonly kind: 'block';
  readonly name: string;
  /** It gives way to a result that is kept later, by a colleague too. */
  readonly isLatestKept?: boolean;
}

export type Choice = { readonly kind: 'pi' } | BlockChoice | Found;

/** Enough to undo a withdrawal and the repair that followed it. */
const MOST_CHOICES = 3;

const keys = new WeakMap<Market, string>();

/** Tells versions of a file's lists and positions apart. Names play no part, so a rename keeps it. */
export function listsKey(market: Market): string {
  const key = keys.get(market) ?? hashOf(LIST_COLUMNS.map((name) => market[name] ?? new Int32Array()));
  keys.set(market, key);
  return key;
}

/** Not a cryptographic hash, which would take too long at each key. A matching is judged afresh anyway. */
function hashOf(columns: readonly Int32Array[]): string {
  let hash = 0;
  for (const column of columns) {
    for (let index = -1; index < column.length; index++) {
      hash = Math.imul(hash ^ (index < 0 ? column.length + 1 : column[index]), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function placed({ personNames, jobNames }: Market, matching: Matching): Placed {
  return { personNames, jobNames, jobs: Array.from(matching) };
}

export function assignmentOf({ personNames, jobNames, jobs }: Placed): Assignment {
  return Object.fromEntries(
    personNames.map((name, person) => [name, jobs[person] === NONE ? null : jobNames[jobs[person]]]),
  );
}

/** `market` is the file's. */
export function found(
  label: string,
  market: Market,
  matching: Matching,
  more?: Pick<Found, 'lotterySeed' | 'search' | 'series'>,
): Found {
  const stability = market.stability ?? 'kpr';
  return { kind: 'found', label, lists: listsKey(market), stability, ...placed(market, matching), ...more };
}

/** The latest first. The earlier ones are what Undo comes back to. */
export function withChoice(choices: readonly Choice[], choice: Choice): Choice[] {
  if (choice.kind === 'pi') return [choice];
  const isReplaced = (each: Choice): boolean =>
    each.kind !== 'found' || (choice.kind === 'found' && each.lists === choice.lists);
  return [choice, ...choices.filter((each) => !isReplaced(each))].slice(0, MOST_CHOICES);
}
