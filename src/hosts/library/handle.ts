// The handle by which a program holds a market.
import { readOptions } from '../../app/operations/parameters';
import { READING, underDefinition } from '../../app/operations/reading';
import type { LoadedMarket } from '../../model/input/loaded-market';
import type { Stability } from '../../model/market/market';
import { assignmentJson, type Assignment } from '../../model/words/assignment';

/** A market that has been read and has no errors. */
export interface Market {
  readonly jobs: readonly string[];
  readonly people: readonly string[];
  /** The matchings written in the market's file. */
  readonly matchings: readonly { readonly name: string; readonly assignment: Assignment }[];
  /** How its files were read: what was assumed, and what was left out. */
  readonly notes: readonly string[];
  /** From tables: how many people, jobs and positions, one list in words, and what was left out. A sentence a line. */
  readonly account?: readonly string[];
}

/** The compact arrays stay behind the handle, so that they are free to change. */
const loadedMarkets = new WeakMap<Market, LoadedMarket>();

export function handleOf(loaded: LoadedMarket, notes = loaded.notes ?? []): Market {
  const { market } = loaded;
  const handle: Market = {
    jobs: [...market.jobNames],
    people: [...market.personNames],
    matchings: loaded.matchings.map(({ name, matching }) => ({ name, assignment: assignmentJson(market, matching) })),
    notes: [...notes],
    ...(loaded.account && { account: [...loaded.account] }),
  };
  loadedMarkets.set(handle, loaded);
  return handle;
}

export function loadedOf(handle: Market): LoadedMarket {
  const loaded = loadedMarkets.get(handle);
  if (!loaded) throw new TypeError('expected a market from parseMarket, readMarket or applyReading');
  return loaded;
}

export function marketUnder(market: Market, { stability }: { stability?: Stability }): LoadedMarket {
  return underDefinition(loadedOf(market), readOptions(READING, { stability }).stability);
}
