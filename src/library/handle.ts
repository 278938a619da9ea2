import { type LoadedMarket, loadMatching } from '../input/loaded-market';
import { normalName } from '../input/values';
import type { Matching } from '../market/market';
import { type Assignment, assignmentJson } from '../wording/json';

/** A market that has been read and has no errors. */
export interface Market {
  readonly jobs: readonly string[];
  readonly people: readonly string[];
  /** The matchings written in the market's file. */
  readonly matchings: readonly { readonly name: string; readonly assignment: Assignment }[];
}

/** The compact arrays stay behind the handle, so that they are free to change. */
const loadedMarkets = new WeakMap<Market, LoadedMarket>();

export function handleOf(loaded: LoadedMarket): Market {
  const { market } = loaded;
  const handle: Market = {
    jobs: [...market.jobNames],
    people: [...market.personNames],
    matchings: loaded.matchings.map(({ name, matching }) => ({ name, assignment: assignmentJson(market, matching) })),
  };
  loadedMarkets.set(handle, loaded);
  return handle;
}

export function loadedOf(handle: Market): LoadedMarket {
  const loaded = loadedMarkets.get(handle);
  if (!loaded) throw new TypeError('expected a market from parseMarket or readMarket');
  return loaded;
}

export function matchingOf(handle: Market, assignment: Assignment): Matching {
  const entries = Object.entries(assignment).map(([who, job]) => ({
    who: normalName(who),
    jobs: [job === null ? null : normalName(job)],
  }));
  return loadMatching(loadedOf(handle).market, { name: 'assignment', entries }, () => ({ file: 'assignment' }))
    .matching;
}
