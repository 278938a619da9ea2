// Where no stable matching exists: the fewest blocking coalitions, and the couples to blame.
import type { Market, Matching } from '../model/market/market';
import { judge } from '../model/market/stability';
import { runPi } from '../paper/algorithms/pi';
import type { Domain } from './reduction/domain';
import { Blame } from './sat/blame';
import { FewestBlocking } from './sat/fewest-blocking';
import type { Budget } from './sat/solver';
import type { Update } from './solution';

/** Without a deadline, how long to look for the least unstable matching and the reason. */
const EXPLAINING_MS = 10_000;
/** Without a deadline, a market with more options (about 1,500 people) gets only the attempts that end quickly. */
const LARGE_MARKET_OPTIONS = 20_000;
/** Beyond this, an attempt at a better explanation would need gigabytes. */
const EXPLAINING_VARIABLES = 1_500_000;

/** `found` is the cut-off search's semi-stable matching, and `domain` what the reduction leaves for stable ones. */
export async function explainAbsence(
  { market, deadline }: { market: Market; deadline: number },
  found: Matching | undefined,
  domain: Domain,
  update: Update,
): Promise<void> {
  const isThorough = (part: Market): boolean => deadline < Infinity || part.effectiveCount <= LARGE_MARKET_OPTIONS;
  const end = deadline === Infinity ? Date.now() + EXPLAINING_MS : deadline;
  const budget = (share: number): Budget => ({
    deadline: Date.now() + share * (end - Date.now()),
    mostVariables: EXPLAINING_VARIABLES,
  });
  const isSearched = !found || isThorough(market);
  const [start] = [...(isSearched ? [runPi(market).matching] : []), ...(found ? [found] : [])]
    .map((matching) => judge(market, matching))
    .sort((one, other) => one.blocking.length - other.blocking.length);
  const [fewer, why] = ['None is stable. Looking for the fewest coalitions', 'None is stable. Looking for the reason'];
  update(fewer, { matching: start.matching });
  const fewest = new FewestBlocking(start, ({ matching }) => update(fewer, { matching }));
  if (isSearched) await fewest.searchNearStable(domain, budget(0.6));
  update(why, { optimal: isThorough(market) ? await fewest.searchEverywhere(budget(0.5)) : fewest.isUnbeatable });
  const report = (): void => update(why, { blame: { couples: blame.couples, minimal: blame.isMinimal } });
  const blame: Blame = new Blame(fewest.best, budget(1), report);
  await blame.confineToPart();
  if (isThorough(blame.market)) await blame.shrink();
  report();
}
