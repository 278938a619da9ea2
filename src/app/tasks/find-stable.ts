import { drawnOrder } from '../../model/lottery/draw';
import type { EarlierResult } from '../../model/market/earlier';
import type { JobId } from '../../model/market/ids';
import type { Market } from '../../model/market/market';
import { movesBetween, movesSince } from '../../model/market/moves';
import { addedPositions, withExtraPositions, type ExtraPositions } from '../../model/market/positions';
import { judge, type Judgement } from '../../model/market/stability';
import { runPi } from '../../paper/algorithms/pi';
import { areGoalsProven, type SolveOutcome } from '../../results/solve-outcome';
import { isNearerToStable } from '../../solve/gate';
import type { NamedObjective, Objective } from '../../solve/goals/goals';
import { goalStandings } from '../../solve/goals/standing';
import { isWorthTrimming, trimmed } from '../../solve/moves/settle';
import type { SearchProblem } from '../../solve/problem';
import type { SearchResult } from '../../solve/search-result';
import { nameless } from './nameless';
import { deadlineAfter, runTask, STOPS } from './run-task';
import { hasSeveralStable } from './several';
import type { Work } from './work';

// Has a thread solve a problem, and sets what it found beside the PI-Algorithm's matching or an earlier result.

export interface SearchRequest extends Pick<SearchProblem, 'extraPositions' | 'endsByItself' | 'start'> {
  /** The most important first. */
  readonly optimize?: NamedObjective | readonly NamedObjective[];
  /** Moving the fewest people from it comes before the other goals. */
  readonly earlier?: EarlierResult;
  /** The seed of the draw. Without it, the market's own order decides between equals. */
  readonly draw?: string;
  /** In seconds. */
  readonly timeLimit?: number;
  /** Positions that the market is taken to have more. */
  readonly agreed?: ExtraPositions;
  /** The jobs that must not get an extra position. */
  readonly fixedJobs?: readonly JobId[];
}

/** Finds a stable matching or proves that there is none. If the search stops early, what it knew by then stands. */
export async function findStable(given: Market, request: SearchRequest, work: Work): Promise<SolveOutcome> {
  const { extraPositions, endsByItself, start, draw, earlier, agreed = [], fixedJobs = [] } = request;
  const market = withExtraPositions(given, agreed);
  const goals: Objective[] = [earlier ? { earlier: earlier.jobs } : [], request.optimize ?? []].flat();
  const isFixed = fixedJobs.length > 0 ? new Uint8Array(market.jobNames.length) : undefined;
  if (isFixed) for (const job of fixedJobs) isFixed[job] = 1;
  const deadline = deadlineAfter(request.timeLimit);
  const order = draw === undefined ? undefined : drawnOrder(market, draw);
  const problem = { drawnOrder: order, goals, extraPositions, isFixed, added: agreed, deadline, endsByItself, start };

  let soFar: SearchResult = { kind: 'undecided', exists: null };
  const search = runTask('solve', { ...problem, market: nameless(market) }, work, (news) => (soFar = news));
  const pi = judge(market, runPi(market).matching);
  const end = await search;
  const result = withPi(end.result ?? soFar, pi);

  const judgement = judgementOf(result, pi);
  const isStable = judgement.verdict === 'stable';
  const objectives = isStable ? goalStandings(judgement, goals, result.bounds) : [];
  const isDone = isStable ? areGoalsProven({ objectives }) : result.exists === false;
  const isWhole = isDone && (result.exists === true || !end.stopped);
  const wantsSeveral = result.exists && goals.length === 0 && Date.now() < deadline;
  return {
    ...{ result, judgement, agreed, objectives, earlier, draw },
    extra: agreed.length > 0 || (extraPositions && isStable) ? addedPositions(given, judgement.market) : undefined,
    ruledOut: [...new Set(fixedJobs)].map((job) => market.jobNames[job]),
    stopped: isWhole ? undefined : (end.stopped ?? STOPS[result.stop ?? 'effort']),
    moves: earlier ? movesSince(earlier, judgement) : movesBetween(pi, judgement),
    several: wantsSeveral ? await hasSeveralStable(market, work) : undefined,
  };
}

/** A thread that was stopped at once has not even run the PI-Algorithm. */
function withPi(result: SearchResult, { verdict, matching }: Judgement): SearchResult {
  return verdict === 'stable' && !result.exists
    ? { kind: 'stable', exists: true, matching, stop: result.stop }
    : result;
}

/** A search that was cut short gives nothing worse than what follows from its repair. */
function judgementOf({ kind, matching, repair }: SearchResult, pi: Judgement): Judgement {
  const { market } = pi;
  if (kind === 'repaired') return judge(withExtraPositions(market, repair.extra), repair.matching);
  if (kind === 'stable') return judge(market, matching);
  const found = matching ? judge(market, matching) : pi;
  if (kind === 'clash') return pi;
  const derived =
    repair && kind === 'undecided' && isWorthTrimming(repair, found)
      ? [trimmed(market, repair, { deadline: Infinity })]
      : [];
  // One that happens to be stable would belie the result.
  const candidates = [pi, found, ...derived].filter(({ verdict }) => verdict !== 'stable');
  return candidates.reduce((best, each) => (isNearerToStable(each, best) ? each : best));
}
