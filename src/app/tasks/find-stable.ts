// The search for a stable matching as its callers see it: what a thread found, judged and set beside the PI-Algorithm's.
import type { EarlierResult } from '../../model/market/earlier';
import type { JobId } from '../../model/market/ids';
import type { Market } from '../../model/market/market';
import { movesBetween, movesSince } from '../../model/market/moves';
import { withExtraPositions } from '../../model/market/positions';
import { judge, type Judgement } from '../../model/market/stability';
import { runPi } from '../../paper/algorithms/pi';
import type { SolveOutcome } from '../../results/solution';
import { TIED_SECONDS } from '../../solve/best/optimize';
import {
  leastLossAlone,
  lossToValue,
  type NamedObjective,
  type Objective,
  objectiveName,
  objectiveValue,
} from '../../solve/objectives';
import type { Solution } from '../../solve/solution';
import { deadlineAfter, OUT_OF_TIME, runTask } from './run-task';
import { hasSeveralStable } from './several';
import type { Work } from './work';

export interface SearchRequest {
  /** The most important first. */
  readonly optimize?: NamedObjective | readonly NamedObjective[];
  /** Moving the fewest people from it comes before the other goals. */
  readonly earlier?: EarlierResult;
  /** In seconds. */
  readonly timeLimit?: number;
  /** Gives a matching that is stable with a few extra positions, if there is none without. */
  readonly extraPositions?: boolean;
  /** The jobs that must not get one. */
  readonly fixedJobs?: readonly JobId[];
}

export interface SearchWork extends Work {
  /** The user never asked for a proof, so goals get only their usual time once there is a stable matching. */
  readonly limitsGoals?: boolean;
}

const OUT_OF_USUAL_TIME = `the search ends after ${TIED_SECONDS} seconds unless it is given a longer time limit`;

/** Copying names to another thread takes longer than copying all else, and a search needs only their number. */
function nameless(market: Market): Market {
  const blank = ({ length }: readonly string[]): string[] => new Array<string>(length).fill('');
  return {
    ...market,
    jobNames: blank(market.jobNames),
    personNames: blank(market.personNames),
    applicantNames: blank(market.applicantNames),
  };
}

/** Finds a stable matching or proves that there is none. If the search stops early, what it knew by then stands. */
export async function findStable(market: Market, options: SearchRequest, work: SearchWork): Promise<SolveOutcome> {
  const { extraPositions, earlier, fixedJobs = [] } = options;
  const goals: Objective[] = [earlier ? { earlier: earlier.jobs } : [], options.optimize ?? []].flat();
  const isFixed = fixedJobs.length > 0 ? new Uint8Array(market.jobNames.length) : undefined;
  if (isFixed) for (const job of fixedJobs) isFixed[job] = 1;
  const deadline = deadlineAfter(options.timeLimit);
  const needless = new AbortController();
  const signal = AbortSignal.any([needless.signal, ...(work.signal ? [work.signal] : [])]);
  let known: Solution = { exists: null, optimal: false };
  // The search begins while this thread runs the PI-Algorithm.
  const request = { market: nameless(market), objective: goals, extraPositions, isFixed, deadline };
  let goalTimer: ReturnType<typeof setTimeout> | undefined;
  const search = runTask('solve', request, { ...work, signal }, (soFar) => {
    known = soFar;
    if (work.limitsGoals && deadline === Infinity && (soFar.exists || soFar.bounds))
      goalTimer ??= setTimeout(() => needless.abort(), 1000 * TIED_SECONDS);
  });
  const pi = judge(market, runPi(market).matching);
  const isSettled = pi.verdict === 'stable' && goals.length === 0;
  if (isSettled) needless.abort();
  const end = await search;
  clearTimeout(goalTimer);
  known = end.result ?? known;
  if (isSettled || (pi.verdict === 'stable' && !known.exists)) known = { exists: true, optimal: isSettled };

  const repair = extraPositions ? known.repair : undefined;
  const judgement = repair ? judge(withExtraPositions(market, repair.extra), repair.matching) : bestOf(pi, known);
  const objectives = (judgement.verdict === 'stable' ? goals : []).map((goal, index) => ({
    name: objectiveName(goal),
    value: objectiveValue(judgement, goal),
    bound: known.bounds?.[index] ?? lossToValue(leastLossAlone(judgement.market, goal), goal),
  }));
  const areGoalsProven = objectives.every(({ value, bound }) => value === bound);
  const isDone = judgement.verdict === 'stable' ? areGoalsProven : known.exists === false;
  const outOfTime = deadline < Infinity ? OUT_OF_TIME : OUT_OF_USUAL_TIME;
  return {
    ...known,
    judgement,
    objectives,
    extra: extraPositions && judgement.verdict === 'stable' ? (repair?.extra ?? []) : undefined,
    hasFixedJobs: fixedJobs.length > 0,
    optimal: repair?.extra.length ? repair.isFewest : judgement.verdict === 'stable' ? areGoalsProven : known.optimal,
    stopped:
      isDone && (known.exists === true || !end.stopped)
        ? undefined
        : ((needless.signal.aborted ? undefined : end.stopped) ?? outOfTime),
    earlier,
    moves: earlier ? movesSince(earlier, judgement) : movesBetween(pi, judgement),
    several:
      known.exists && goals.length === 0 && Date.now() < deadline ? await hasSeveralStable(market, work) : undefined,
  };
}

/** A search that was cut short may have nothing better than the PI-Algorithm's matching. */
function bestOf(pi: Judgement, { matching, exists }: Solution): Judgement {
  const found = matching ? judge(pi.market, matching) : pi;
  return exists || found.blocking.length < pi.blocking.length ? found : pi;
}
