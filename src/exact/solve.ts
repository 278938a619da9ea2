// Decides whether a stable matching exists, then finds the best one or the reason for none.
import type { ApplicantId } from '../market/ids';
import { couplesOf, type Market, type Matching } from '../market/market';
import { judge, type Judgement } from '../market/stability';
import { optimize } from './best/optimize';
import { Blame } from './blame';
import { findByLottery } from './by-lottery';
import { everyoneContent } from './domain';
import { FewestBlocking } from './fewest-blocking';
import type { Objective } from './objectives';
import { findContented, reduced, type Reduced, withinBudget } from './search';
import type { Budget } from './solver';

export interface SolveRequest {
  readonly market: Market;
  /** A semi-stable matching, which is the answer until there is a better one. It is asked for after the reduction. */
  readonly start: () => Matching;
  /** One goal, or several with the most important first. */
  readonly objective?: Objective | readonly Objective[];
  /** As `Date.now()` counts; Infinity for none. */
  readonly deadline: number;
}

export interface Solution {
  /** `null` while undecided. */
  readonly exists: boolean | null;
  readonly matching: Matching;
  /** Proven best: for every goal or, where none is stable, in its number of blocking coalitions. */
  readonly optimal: boolean;
  /** By goal: the best value not ruled out, given this matching's values for the earlier goals. */
  readonly bounds?: readonly number[];
  /** Where none is stable: every semi-stable matching is blocked by one of these couples. */
  readonly blame?: { readonly couples: readonly ApplicantId[]; readonly minimal: boolean };
}

/** Told what the search is doing, and each time that it knows more. */
export type SolveListener = (message: string, soFar?: Solution) => void;

/** Without a deadline, how long to look for the least unstable matching and the reason once none is stable. */
const EXPLAINING_MS = 10_000;
/** Without a deadline, a market with more options (about 1,500 people) gets only the attempts that end quickly. */
const LARGE_MARKET_OPTIONS = 20_000;
/** Beyond this, an attempt at a better explanation would need gigabytes. */
const EXPLAINING_VARIABLES = 1_500_000;

export async function solve(request: SolveRequest, listen: SolveListener): Promise<Solution> {
  const { market } = request;
  const goals = [request.objective ?? []].flat();
  let solution: Omit<Solution, 'matching'> & Partial<Solution> = { exists: null, optimal: false };
  const soFar = (): Solution => ({ ...solution, matching: solution.matching ?? request.start() });
  const update = (message: string, news: Partial<Solution>): void => {
    solution = { ...solution, ...news };
    listen(message, soFar());
  };
  await withinBudget(async () => {
    const everyone = everyoneContent(market);
    const remainder = reduced(market, everyone, request);
    listen(`Searching among ${remainder.undecided} undecided applicants`);
    const start = judge(market, request.start());
    let stable = start.verdict === 'stable' ? start : remainder.atHand;
    stable ??= await findByLottery(market, request);
    stable ??= await findContented(market, everyone, request, remainder);
    if (!stable) return explainAbsence(start, remainder, request, update);
    update('Found a stable matching', { exists: true, matching: stable.matching });
    if (goals.length === 0) return update('Done', { optimal: true });
    await optimize(stable, goals, remainder, request, (best) => update('Looking for the best stable matching', best));
  });
  return soFar();
}

type Update = (message: string, news: Partial<Solution>) => void;

async function explainAbsence(
  start: Judgement,
  { domain }: Reduced,
  { market, deadline }: SolveRequest,
  update: Update,
): Promise<void> {
  const isThorough = (part: Market): boolean => deadline < Infinity || part.effectiveCount <= LARGE_MARKET_OPTIONS;
  const end = deadline === Infinity ? Date.now() + EXPLAINING_MS : deadline;
  const budget = (share: number): Budget => ({
    deadline: Date.now() + share * (end - Date.now()),
    mostVariables: EXPLAINING_VARIABLES,
  });
  const [fewer, why] = ['None is stable. Looking for the fewest coalitions', 'None is stable. Looking for the reason'];
  update(fewer, { exists: false, blame: { couples: couplesOf(market), minimal: false } });
  const fewest = new FewestBlocking(start, ({ matching }) => update(fewer, { matching }));
  await fewest.searchNearStable(domain, budget(0.6));
  update(why, { optimal: isThorough(market) ? await fewest.searchEverywhere(budget(0.5)) : fewest.isUnbeatable });
  const report = (): void => update(why, { blame: { couples: blame.couples, minimal: blame.isMinimal } });
  const blame: Blame = new Blame(fewest.best, budget(1), report);
  await blame.confineToPart();
  if (isThorough(blame.market)) await blame.shrink();
  report();
}
