// Finds a stable matching, or proves that none exists.
import type { LoadedMarket } from '../../model/input/loaded-market';
import { carriedLottery } from '../../model/lottery/carried-lottery';
import { agreedPositions } from '../../model/market/earlier';
import type { JobId } from '../../model/market/ids';
import type { Market } from '../../model/market/market';
import { addedPositions, withExtraPositions } from '../../model/market/positions';
import type { SolvedMatching } from '../../results/json';
import { choiceLines, solutionLabel, solutionLines, solutionSentences, type Advice } from '../../results/solution';
import { solutionJson, type SolveOutcome } from '../../results/solve-outcome';
import { OBJECTIVES } from '../../solve/goals/goals';
import { sceneTrouble } from '../../ui/panel/scene';
import type { Result } from '../publish/result';
import { findStable, type SearchRequest } from '../tasks/find-stable';
import { CLOSEST_TO, findEarlier, type GivenResult } from './earlier-choice';
import type { Operation } from './operation';
import { choiceParameter, listOf, repeated, switchParameter, textParameter, timeLimitParameter } from './parameters';
import { commandLineAdvice } from './solve-advice';
import { subjectsNamed } from './subject-choice';

export interface SolveOptions extends Pick<SearchRequest, 'optimize' | 'timeLimit' | 'extraPositions'> {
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

export const solve: Operation<SolveOptions, Solved, SolvedMatching> = {
  name: 'solve',
  summary: 'find a stable matching, or prove that none exists',
  description:
    'Find a stable matching. If none exists, exit with 1 and give the two ways out: a few extra positions, or a few ' +
    'blocking coalitions. If undecided, exit with 3 and give the same.',
  examples: [
    'market.match',
    'market.smp --optimize applicants --time-limit 60',
    'projects.match --optimize placed,applicants',
    'market.match --extra-positions --fixed-positions "Room 4" --save-market changed.match',
    'market.match --add-position "Room 2"',
    'market.match --closest-to published.xlsx',
  ],
  parameters: {
    optimize: {
      placeholder: 'goals',
      description:
        "the most people placed, or a side's least total rank; join several with commas, the most important first " +
        `(choices: ${OBJECTIVES.map((name) => `"${name}"`).join(', ')})`,
      fromText: listOf(goal.fromText),
    },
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
    const { endsByItself, start } = around;
    const outcome = await findStable(market, { ...options, earlier, fixedJobs, agreed, endsByItself, start }, around);
    return { ...outcome, given, remarks, advice: commandLineAdvice(outcome, around.typed) };
  },
  lines: (outcome) => solutionLines(outcome, outcome.advice),
  advice: (outcome) => [...(outcome.advice.goals ?? []), ...choiceLines(outcome, outcome.advice.repair)],
  json: solutionJson,
  ending: ({ result: { kind } }) => (kind === 'none' ? 'no' : kind === 'undecided' ? 'undecided' : 'yes'),
  result: solvedResult,
};

export function solvedResult(outcome: Solved): Result {
  const { given, judgement, earlier, ruledOut } = outcome;
  return {
    ...{ given, judgement, earlier },
    name: judgement.verdict === 'stable' ? 'stable' : 'best',
    label: solutionLabel(outcome),
    findings: solutionSentences(outcome),
    provenance: { goals: outcome.objectives.map(({ name }) => name), ruledOut },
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
