// Finds a stable matching, or proves that none exists.
import type { LoadedMarket } from '../../model/input/loaded-market';
import { carriedLottery } from '../../model/lottery/carried-lottery';
import { agreedPositions } from '../../model/market/earlier';
import type { JobId } from '../../model/market/ids';
import { withStability, type Market } from '../../model/market/market';
import { addedPositions, withExtraPositions } from '../../model/market/positions';
import { hasRules } from '../../model/market/rules';
import { givenFingerprint } from '../../model/record/record';
import type { SolvedMatching } from '../../results/json';
import {
  choiceLines,
  isByWrittenOrder,
  solutionLabel,
  solutionLines,
  solutionSentences,
  type Advice,
} from '../../results/solution';
import { solutionJson, type SolveOutcome } from '../../results/solve-outcome';
import { OBJECTIVES } from '../../solve/goals/goals';
import { USUAL_GOALS } from '../../solve/goals/presets';
import { sceneTrouble } from '../../ui/panel/scene';
import { marketOfResult, type Result } from '../publish/result';
import { findStable, type SearchRequest } from '../tasks/find-stable';
import { morePlaceable } from '../tasks/placeable';
import type { Work } from '../tasks/work';
import { DRAW } from './draw-seed';
import { CLOSEST_TO, findEarlier, type GivenResult } from './earlier-choice';
import type { Operation } from './operation';
import { choiceParameter, listOf, repeated, switchParameter, textParameter, timeLimitParameter } from './parameters';
import { commandLineAdvice } from './solve-advice';
import { subjectsNamed } from './subject-choice';

export interface SolveOptions extends Pick<SearchRequest, 'optimize' | 'draw' | 'timeLimit' | 'extraPositions'> {
  readonly closestTo?: string | GivenResult;
  /** The names of the jobs that must not get an extra position. */
  readonly fixedPositions?: readonly string[];
  /** A job's name for each position that it gets more. */
  readonly addPosition?: readonly string[];
}

export interface Solved extends SolveOutcome {
  /** With the earlier result's lottery, if that had one. */
  readonly given: LoadedMarket;
  readonly advice: Advice;
}

const goal = choiceParameter('goal', '', OBJECTIVES);

const ENDINGS = { stable: 'yes', repaired: 'yes', none: 'no', clash: 'no', undecided: 'undecided' } as const;

export const solve: Operation<SolveOptions, Solved, SolvedMatching> = {
  name: 'solve',
  summary: 'find a stable matching, or prove that none exists',
  description:
    'Find a stable matching. If none exists, exit with 1 and give the two ways out: a few extra positions, or a few ' +
    'blocking coalitions. If undecided, exit with 3 and give the same.',
  examples: [
    'market.match',
    'market.smp --optimize applicants --time-limit 60',
    'projects.match --optimize placed,choices --draw "spring 2027"',
    'market.match --extra-positions --fixed-positions "Room 4" --save-market changed.match',
    'market.match --add-position "Room 2"',
    'market.match --closest-to published.xlsx',
  ],
  parameters: {
    optimize: {
      placeholder: 'goals',
      description:
        'what to make best; join several with commas, the most important first, as in placed,choices ' +
        `(choices: ${OBJECTIVES.map((name) => `"${name}"`).join(', ')})`,
      fromText: listOf(goal.fromText),
    },
    draw: DRAW,
    closestTo: CLOSEST_TO,
    extraPositions: switchParameter('if need be, give a few jobs a position more, so that the matching is stable'),
    fixedPositions: repeated(textParameter('job', 'a job that cannot take a position more; give it once for each job')),
    addPosition: repeated(textParameter('job', 'give this job a position more; give it once for each position')),
    timeLimit: timeLimitParameter(),
  },
  searches: true,
  changesMarket: ({ extraPositions, addPosition, closestTo }) =>
    extraPositions === true || addPosition !== undefined || closestTo !== undefined,
  async perform(loaded, options, around) {
    const earlier = options.closestTo === undefined ? undefined : await findEarlier(loaded, options.closestTo, around);
    const { loaded: given, remarks } = earlier ? carriedLottery(loaded, earlier) : { loaded, remarks: [] };
    const { market } = given;
    const fixedJobs = jobsNamed(market, options.fixedPositions);
    const carried = earlier ? agreedPositions(market, earlier).filter(([job]) => !fixedJobs.includes(job)) : [];
    const added = jobsNamed(market, options.addPosition).map((job) => [job, 1] as const);
    const agreed = addedPositions(market, withExtraPositions(market, [...carried, ...added]));
    const named = [options.optimize ?? []].flat();
    // Closing every job that may close is stable too.
    const optimize = named.length === 0 && hasRules(market) ? USUAL_GOALS : named;
    const hasGoal = optimize.length > 0 || earlier !== undefined;
    const draw = options.draw ?? (hasGoal ? (earlier?.record?.draw ?? givenFingerprint(given)) : undefined);
    const { endsByItself, start } = around;
    const found = await findStable(
      market,
      { ...options, optimize, draw, earlier, fixedJobs, agreed, endsByItself, start },
      around,
    );
    const outcome = { ...found, remarks, placeable: await costOfOrder(found, given, around) };
    return { ...outcome, given, advice: commandLineAdvice(outcome, around.typed) };
  },
  lines: (outcome) => solutionLines(outcome, outcome.advice),
  advice: (outcome) => [
    ...(outcome.advice.ties ?? []),
    ...(outcome.advice.goals ?? []),
    ...choiceLines(outcome, outcome.advice.repair),
  ],
  json: solutionJson,
  ending: ({ result: { kind } }) => ENDINGS[kind],
  result: solvedResult,
};

/** After a late change, moving no one matters more than places. */
async function costOfOrder(outcome: SolveOutcome, given: LoadedMarket, work: Work): Promise<number | undefined> {
  const { judgement, earlier } = outcome;
  if (judgement.verdict !== 'stable' || earlier || !(judgement.market.lottery || isByWrittenOrder(outcome)))
    return undefined;
  return morePlaceable(
    withStability(marketOfResult({ given, judgement }), judgement.market.stability),
    judgement,
    work,
  );
}

export function solvedResult(outcome: Solved): Result {
  const { given, judgement, earlier, ruledOut, draw } = outcome;
  return {
    ...{ given, judgement, earlier },
    name: judgement.verdict === 'stable' ? 'stable' : 'best',
    label: solutionLabel(outcome),
    findings: solutionSentences(outcome),
    provenance: { goals: outcome.objectives.map(({ name }) => name), ruledOut, draw },
    trouble: sceneTrouble(outcome),
  };
}

/** A text that is no job's name may be several, with commas between them. */
function jobsNamed(market: Market, texts: readonly string[] = []): JobId[] {
  const names = texts.flatMap((text) =>
    market.jobNames.includes(text.normalize('NFC')) ? text : text.split(/\s*,\s*/),
  );
  return names.map((who) => subjectsNamed(market, { who, side: 'job' })[0].index);
}
