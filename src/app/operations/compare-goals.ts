import { totalOf } from '../../model/market/positions';
import { hasRankedPeople } from '../../model/market/ranks';
import { withFormerTies } from '../../model/market/standing';
import { clashSentences } from '../../results/clash';
import { goalComparisonLines, type GoalsOutcome } from '../../results/goal-comparison';
import { areGoalsProven } from '../../results/solve-outcome';
import { choiceProfile } from '../../solve/goals/choices';
import { GOAL_PRESETS, type PresetName } from '../../solve/goals/presets';
import type { Operation } from './operation';
import { timeLimitParameter } from './parameters';
import { Refusal } from './refusal';
import { solve, type SolveOptions } from './solve';

// Solves a market for each of the usual lists of goals, so that one can be chosen.

export interface GoalsJson {
  goals: { optimize: readonly string[]; profile: readonly number[] | null; optimal: boolean; extraPositions: number }[];
}

export const compareGoals: Operation<Pick<SolveOptions, 'draw' | 'timeLimit'>, readonly GoalsOutcome[], GoalsJson> = {
  name: 'goals',
  summary: 'set the goals side by side',
  description: 'Solve for each of the usual goals, and say how many people get their 1st, 2nd, … choice, and nothing.',
  examples: ['market.match', 'responses.csv projects.csv --time-limit 30'],
  parameters: { draw: solve.parameters.draw, timeLimit: timeLimitParameter(undefined, 'search this long for each') },
  searches: true,

  async perform(loaded, options, around) {
    const presets = (Object.keys(GOAL_PRESETS) as PresetName[]).filter(
      (name) => name !== 'jobs' || hasRankedPeople(loaded.market),
    );
    const outcomes: GoalsOutcome[] = [];
    for (const [at, preset] of presets.entries()) {
      if (around.signal?.aborted) break;
      const report = (message: string): void => around.report?.(`Goal ${at + 1} of ${presets.length}: ${message}`);
      const wanted = { ...options, optimize: GOAL_PRESETS[preset].optimize, extraPositions: true };
      const outcome = await solve.perform(loaded, wanted, { ...around, report, endsByItself: true });
      const { judgement, extra = [], result } = outcome;
      if (result.clash) throw new Refusal(clashSentences(judgement.market, result.clash).join(' '));
      const profile =
        judgement.verdict === 'stable'
          ? choiceProfile({ ...judgement, market: withFormerTies(judgement.market) })
          : undefined;
      outcomes.push({
        preset,
        profile,
        isProven: profile !== undefined && areGoalsProven(outcome),
        extraPositions: totalOf(extra),
      });
    }
    return outcomes;
  },

  lines: goalComparisonLines,
  json: (outcomes) => ({
    goals: outcomes.map(({ preset, profile = null, isProven, extraPositions }) => ({
      ...{ optimize: GOAL_PRESETS[preset].optimize, profile },
      ...{ optimal: isProven, extraPositions },
    })),
  }),
};
