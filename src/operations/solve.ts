// Finds a stable matching, or proves that none exists.
import { OBJECTIVES } from '../exact/objectives';
import { findStable, type SolveOptions } from '../tasks/find-stable';
import type { SolvedMatching } from '../wording/json';
import { solutionJson, solutionLabel, solutionLines, solutionSentence, type SolveOutcome } from '../wording/solution';
import type { Operation } from './operation';
import { choiceParameter, listOf, timeLimitParameter } from './parameters';

const goal = choiceParameter('goal', '', OBJECTIVES);

export const solve: Operation<SolveOptions, SolveOutcome, SolvedMatching> = {
  name: 'solve',
  summary: 'find a stable matching, or prove that none exists',
  description:
    'Find a stable matching. If none exists, exit with 1, and give the semi-stable matching with the fewest ' +
    'blocking coalitions and the couples that are the reason. If undecided, exit with 3.',
  examples: [
    'market.match',
    'market.smp --optimize applicants --time-limit 60',
    'projects.match --optimize placed,applicants',
  ],
  parameters: {
    optimize: {
      placeholder: 'goals',
      description:
        "the most people placed, or a side's least total rank; join several with commas, the most important first " +
        `(choices: ${OBJECTIVES.map((name) => `"${name}"`).join(', ')})`,
      fromText: listOf(goal.fromText),
    },
    timeLimit: timeLimitParameter(),
  },
  searches: true,
  perform: ({ market }, options, work) => findStable(market, options, work),
  lines: solutionLines,
  json: solutionJson,
  ending: ({ exists }) => (exists === null ? 'undecided' : exists ? 'yes' : 'no'),
  result: (outcome) => ({
    judgement: outcome.judgement,
    name: outcome.exists ? 'stable' : 'best',
    label: solutionLabel(outcome),
    summary: solutionSentence(outcome),
  }),
};
