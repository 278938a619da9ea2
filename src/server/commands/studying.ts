import { canRun, VARIANTS } from '../../algorithms/catalogue';
import { profileOf } from '../../analysis/profile';
import { judge } from '../../market/stability';
import { findSubject } from '../../market/subject';
import { type TextResult, textResult } from '../../protocol/commands';
import { listMatchings } from '../../tasks/find-stable';
import { runTask } from '../../tasks/run-task';
import { compareAlgorithms, findLie, listOutcomes } from '../../tasks/studies';
import { comparisonLines } from '../../wording/comparison';
import { enumerationLines } from '../../wording/enumeration';
import { manipulationLines } from '../../wording/manipulation';
import { spell } from '../../wording/names';
import { profileLines } from '../../wording/profile';
import { resultLines } from '../../wording/result';
import { cannotRunSentence, outcomesLines, runLines, variantName } from '../../wording/runs';
import { subjectAt } from '../scene';
import { type CommandContext, CommandRefusal, optionsOf, soundView, timeLimitOf } from './context';

export async function analyze(context: CommandContext): Promise<TextResult> {
  return textResult('Analysis', profileLines(profileOf((await soundView(context)).market)));
}

export async function compare(context: CommandContext, given?: unknown): Promise<TextResult> {
  const { market } = await soundView(context);
  return textResult(
    'Comparison',
    comparisonLines(await compareAlgorithms(market, { timeLimit: timeLimitOf(given) }, context.work)),
  );
}

export async function outcomes(context: CommandContext): Promise<TextResult> {
  return textResult('Outcomes', outcomesLines(await listOutcomes((await soundView(context)).market, {}, context.work)));
}

export async function listSemiStable(context: CommandContext, given?: unknown): Promise<TextResult> {
  const { market } = await soundView(context);
  return textResult(
    'Classes',
    enumerationLines(await listMatchings(market, { semiStable: true, timeLimit: timeLimitOf(given) }, context.work)),
  );
}

/** Takes `{ algorithm, proposing?, seed? }`, and makes the result the shown matching. */
export async function runAlgorithm(context: CommandContext, given?: unknown): Promise<TextResult> {
  const { algorithm, proposing, seed } = optionsOf(given);
  const named = VARIANTS.filter((each) => each.algorithm === algorithm);
  if (named.length === 0)
    throw new CommandRefusal(
      'Give { algorithm } as the second argument: pi, gale-shapley, roth-peranson or sequential.',
    );
  const variant = {
    ...(named.find((each) => each.proposing === proposing) ?? named[0]),
    seed: Number.isInteger(seed) ? (seed as number) : undefined,
  };
  const { market } = await soundView(context);
  if (!canRun(market, variant)) throw new CommandRefusal(`${cannotRunSentence(market, variant)}.`);
  const { result, stopped } = await runTask('run', { market, variant }, context.work);
  if (!result) throw new CommandRefusal(`There is no result, because ${stopped}.`);
  const label = [
    variantName(variant),
    ...(variant.seed === undefined ? [] : [`seed ${variant.seed}`]),
    ...(result.ending === 'done' ? [] : ['stopped']),
  ];
  context.open.show({ kind: 'found', label: label.join(', '), market, matching: result.matching });
  return textResult('Run', [...runLines(market, result), '', ...resultLines(judge(market, result.matching))]);
}

/** Takes `{ side, name }`, or the `{ line, character }` of a name or list. */
export async function manipulate(context: CommandContext, given?: unknown): Promise<TextResult> {
  const view = await soundView(context);
  const { side, name, line, character } = optionsOf(given);
  const named =
    typeof name === 'string'
      ? ({ side: side === 'job' ? 'job' : 'applicant', name } as const)
      : subjectAt(view, { line: Number(line) || 0, character: Number(character) || 0 });
  const subject = named && findSubject(view.market, named);
  if (!subject)
    throw new CommandRefusal(
      named
        ? `There is no ${named.side} named ${spell(named.name)}.`
        : 'Put the cursor on a job, single or couple first.',
    );
  return textResult('Incentives', manipulationLines(await findLie(view.market, subject, {}, context.work)));
}
