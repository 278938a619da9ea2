// The commands that find a stable matching: any, the best, or the closest to an earlier result.
import { compareGoals } from '../../../app/operations/compare-goals';
import { CLOSEST_TO } from '../../../app/operations/earlier-choice';
import { fieldsOf } from '../../../app/operations/parameters';
import { solve as solveOperation, solvedResult, type Solved } from '../../../app/operations/solve';
import { textResult, type TextResult } from '../../../app/protocol/text-result';
import { hasRules } from '../../../model/market/rules';
import type { Assignment } from '../../../model/words/assignment';
import { printable } from '../../../model/words/names';
import type { SolvedMatching } from '../../../results/json';
import { movesLines, solutionSentences } from '../../../results/solution';
import { solutionJson, type SolveOutcome } from '../../../results/solve-outcome';
import type { NamedObjective } from '../../../solve/goals/goals';
import { USUAL_GOALS } from '../../../solve/goals/presets';
import { sceneTrouble } from '../../../ui/panel/scene';
import { foundResult, givenResultOf, type Found, type Placed } from '../choice';
import { earlierOf } from '../earlier';
import { nextSteps } from '../next-steps';
import { solutionMessage } from '../solution-message';
import { addsRules, perform, soundView, type CommandContext } from './context';

export interface SolveArgument {
  readonly optimize?: string;
  readonly draw?: string;
  readonly timeLimit?: number;
  readonly fixedPositions?: readonly string[];
  /** The name of a block, or each person's job. */
  readonly closestTo?: string | Assignment;
}

function foundBySearch(outcome: Solved, goals: readonly NamedObjective[], earlier?: Placed): Found {
  const { result, ruledOut: fixedPositions } = outcome;
  const search = { goals, fixedPositions, earlier, blame: result.blame, findings: solutionSentences(outcome) };
  if (result.kind !== 'repaired') return foundResult(solvedResult(outcome), { ...search, ...sceneTrouble(outcome) });
  const repair = { extra: result.repair.extra, jobs: [...result.repair.matching], isFewest: result.repair.isFewest };
  return foundResult(solvedResult(outcome), { ...search, exists: result.exists, loops: result.loops, repair });
}

/** Searches, shows what it found, and tells of it. Jobs that were ruled out for the shown matching stay so. */
async function searchAndShow(context: CommandContext, given: object, earlier?: Placed): Promise<SolveOutcome> {
  const { shown, directory, market } = await soundView({ ...context, reading: {} });
  const fixedPositions = (shown.found ?? shown.carried)?.search?.fixedPositions.filter((job) =>
    directory.jobs.has(job),
  );
  const closestTo = earlier && givenResultOf(earlier);
  // Positions are added to the text, by accepting them.
  const wanted = { fixedPositions, ...given, closestTo, addPosition: undefined };
  const { outcome, options, notes } = await perform(context, solveOperation, wanted);
  const goals = [options.optimize ?? (hasRules(outcome.given.market) ? USUAL_GOALS : [])].flat();
  const [isShown, { clash }] = [!addsRules(context), outcome.result];
  if (isShown && clash) context.open.showClash(market, clash);
  else if (isShown) context.open.show(foundBySearch(outcome, goals, earlier));
  const view = isShown ? context.open.view() : undefined;
  context.tell([solutionMessage(outcome), ...notes].join(' '), view && nextSteps(view));
  return outcome;
}

export async function solve(context: CommandContext, given?: SolveArgument): Promise<SolvedMatching> {
  if (fieldsOf(given).closestTo !== undefined) return closest(context, given);
  return solutionJson(await searchAndShow(context, fieldsOf(given)));
}

/** If anyone moves, the answer is also a text that lists them. */
export async function closest(
  context: CommandContext,
  given?: SolveArgument,
): Promise<SolvedMatching & Partial<TextResult>> {
  const { closestTo } = fieldsOf(given);
  const view = await soundView({ ...context, reading: {} });
  const earlier = earlierOf(view, closestTo === undefined ? undefined : CLOSEST_TO.fromValue?.(closestTo));
  const outcome = await searchAndShow(context, fieldsOf(given), earlier);
  return { ...solutionJson(outcome), ...(outcome.moves.length > 0 && textResult('Moves', movesLines(outcome))) };
}

/** The search behind the shown matching again, with other jobs that must not grow. */
export async function ruleOut(context: CommandContext, given?: SolveArgument): Promise<SolvedMatching> {
  const { shown } = await soundView(context);
  const { search, draw } = shown.found ?? shown.carried ?? {};
  const { goals = [], earlier } = search ?? {};
  const optimize = goals.length > 0 ? goals : undefined;
  return solutionJson(await searchAndShow(context, { optimize, draw, ...fieldsOf(given) }, earlier));
}

export async function setGoalsSideBySide(
  context: CommandContext,
  given?: Pick<SolveArgument, 'draw' | 'timeLimit'>,
): Promise<TextResult & ReturnType<typeof compareGoals.json>> {
  const { outcome, notes } = await perform(context, compareGoals, given);
  return {
    ...compareGoals.json(outcome),
    ...textResult('Goals', [...compareGoals.lines(outcome), ...notes.map(printable)]),
  };
}
