// Finds a stable matching, or proves that none exists.
import type { JobId } from '../../model/market/ids';
import type { Market } from '../../model/market/market';
import type { Assignment } from '../../model/words/assignment';
import type { SolvedMatching } from '../../results/json';
import { solutionJson, solutionLabel, solutionLines, solutionSummary, type SolveOutcome } from '../../results/solution';
import { OBJECTIVES } from '../../solve/objectives';
import { findStable, type SearchRequest } from '../tasks/find-stable';
import { CLOSEST_TO, findEarlier } from './earlier-choice';
import type { Operation } from './operation';
import { choiceParameter, listOf, repeated, switchParameter, textParameter, timeLimitParameter } from './parameters';
import { subjectsNamed } from './subject-choice';

export interface SolveOptions extends Omit<SearchRequest, 'fixedJobs' | 'earlier'> {
  readonly closestTo?: string | Assignment;
  /** The names of the jobs that must not get an extra position. */
  readonly fixedPositions?: readonly string[];
}

const goal = choiceParameter('goal', '', OBJECTIVES);

export const solve: Operation<SolveOptions, SolveOutcome, SolvedMatching> = {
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
    'market.match --closest-to published.csv',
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
    timeLimit: timeLimitParameter(),
  },
  searches: true,
  changesMarket: ({ extraPositions }) => extraPositions === true,
  async perform(loaded, options, around) {
    const { market } = loaded;
    const earlier = options.closestTo === undefined ? undefined : await findEarlier(loaded, options.closestTo, around);
    return findStable(market, { ...options, earlier, fixedJobs: jobsNamed(market, options.fixedPositions) }, around);
  },
  lines: solutionLines,
  json: solutionJson,
  ending: ({ exists, judgement }) => (judgement.verdict === 'stable' ? 'yes' : exists === null ? 'undecided' : 'no'),
  result: (outcome) => ({
    judgement: outcome.judgement,
    name: outcome.judgement.verdict === 'stable' ? 'stable' : 'best',
    label: solutionLabel(outcome),
    summary: solutionSummary(outcome),
    goals: outcome.objectives.map(({ name }) => name),
  }),
};

/** A text that is no job's name may be several, with commas between them. */
function jobsNamed(market: Market, texts: readonly string[] = []): JobId[] {
  const names = texts.flatMap((text) =>
    market.jobNames.includes(text.normalize('NFC')) ? text : text.split(/\s*,\s*/),
  );
  return names.map((who) => subjectsNamed(market, { who, side: 'job' })[0].index);
}
