// Trades each extra position for a blocking coalition, by withdrawing a pair with which a couple keeps a loop going.
import type { JobId, OptionId } from '../../model/market/ids';
import { type Matching, matchingOfOptions, NONE } from '../../model/market/market';
import { watchLoop } from './loops';
import { PATIENCE, type RepairSearch } from './search';

const MOST_TRIED = 8;
/** How often the search moves on to another loop before a pair is withdrawn that only shifts the trouble. */
const MOST_RETRIES = 12;
const RETRY_EFFORT = 20_000;

/** A semi-stable matching of the market as it is, in which only withdrawn pairs block. It uses the search up. */
export function withoutExtraPositions(search: RepairSearch, effort: number): Matching | undefined {
  const { state, market } = search;
  let end = state.effort + effort;
  for (let retries = 0; state.granted + state.overflow > 0;) {
    if (state.effort > end + 2 * effort) return undefined;
    const isHurried = state.effort > end;
    const job = state.overflow > 0 ? NONE : state.enlarged.items[retries % state.enlarged.items.length];
    const pairs = pairsInLoop(search, job);
    const isBroken = [NONE, ...pairs.slice(0, isHurried ? 2 : MOST_TRIED)].some((pair) =>
      breaksLoop(search, job, pair),
    );
    if (isBroken) {
      [retries, end] = [0, Math.max(end, state.effort + 10 * RETRY_EFFORT)];
    } else if ((++retries % MOST_RETRIES > 0 && !isHurried) || pairs.length === 0) {
      search.improve(RETRY_EFFORT, Infinity);
    } else {
      state.withdraw(pairs[0]);
      search.settle();
      state.keep();
      search.improve(RETRY_EFFORT, Infinity);
    }
  }
  return matchingOfOptions(market, state.held);
}

/** Keeps the state if the job's extra position can go once the pair has. */
function breaksLoop(search: RepairSearch, job: JobId, pair: OptionId): boolean {
  const { state } = search;
  const before = state.overflow;
  if (job !== NONE) state.grant(job, -1);
  if (pair !== NONE) state.withdraw(pair);
  search.passOn(2 * PATIENCE);
  const isBroken = state.overflow < Math.max(1, before);
  if (isBroken) state.keep();
  else state.revert();
  return isBroken;
}

/** Those that couples move up to come first, since they bring a partner to a job that is full. */
function pairsInLoop(search: RepairSearch, job: JobId): OptionId[] {
  const { optionJobs } = search.market;
  if (job !== NONE) search.state.grant(job, -1);
  const steps = (watchLoop(search) ?? []).toSorted((one, other) => Number(one.isPushed) - Number(other.isPushed));
  search.state.revert();
  // An option that places one partner stays, or the couple could be left with a pair that it would walk away from.
  const isPair = (option: OptionId): boolean =>
    option !== NONE && optionJobs[2 * option] !== NONE && optionJobs[2 * option + 1] !== NONE;
  return [...new Set(steps.map(({ to }) => to).filter(isPair))];
}
