// The commands whose result is a text to read.
import type { Position } from 'vscode-languageserver';
import { manipulate as manipulateOperation } from '../../../app/operations/manipulate';
import type { Operation } from '../../../app/operations/operation';
import { fieldsOf, readOptions } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { run } from '../../../app/operations/run';
import { shrink as shrinkOperation, shrunkMarket, type ShrinkOptions } from '../../../app/operations/shrink';
import { textResult, type TextResult } from '../../../app/protocol/text-result';
import { marketText } from '../../../formats/write';
import type { NamedSubject } from '../../../model/market/subject';
import { printable } from '../../../model/words/names';
import { canTrace, VARIANTS, type Variant } from '../../../paper/algorithms/catalogue';
import { foundResult } from '../choice';
import { subjectAt } from '../scene';
import { addsRules, perform, soundMarket, soundView, type CommandContext, type CommandHandler } from './context';

/** Makes a command of an operation. The matching that it comes up with, if any, becomes the shown one. */
export function textCommand<Options, Outcome>(
  title: string,
  operation: Operation<Options, Outcome>,
  fixed?: Partial<Options>,
): CommandHandler<Partial<Options>, TextResult> {
  return async (context, given) => {
    const { outcome, notes } = await perform(context, operation, {
      ...fieldsOf(given),
      ...fixed,
    });
    if (operation.result && !addsRules(context)) context.open.show(foundResult(operation.result(outcome)));
    return textResult(title, [...operation.lines(outcome), ...notes.map(printable)]);
  };
}

/** The options of `run` for the rounds of the algorithm that is named, by default the PI-Algorithm. */
export function tracing(given: unknown): Variant & { trace: true } {
  const { algorithm, proposing } = fieldsOf(given);
  const variant = readOptions(run.parameters, { algorithm, proposing });
  if (canTrace(variant)) return { ...variant, trace: true };
  throw new Refusal('Only the PI-Algorithm, with jobs proposing, and Gale–Shapley go in rounds that can be shown.');
}

/** The smaller market as `.match` text. After Cancel, it is the smallest so far. */
export async function shrink(context: CommandContext, given?: ShrinkOptions): Promise<TextResult> {
  const { outcome } = await perform(context, shrinkOperation, given);
  const [small, message] = [shrunkMarket(outcome), shrinkOperation.lines(outcome).join(' ')];
  if (!small) throw new Refusal(message);
  return { title: 'Shrunk market', text: marketText(small) };
}

export function runAlgorithm(context: CommandContext, given?: Variant & { trace?: boolean }): Promise<TextResult> {
  const { algorithm, proposing, seed } = fieldsOf(given);
  const named = VARIANTS.filter((each) => each.algorithm === algorithm);
  if (named.length === 0)
    throw new Refusal('Give { algorithm } as the second argument: pi, gale-shapley, roth-peranson or sequential.');
  const variant = named.find((each) => each.proposing === proposing) ?? named[0];
  return textCommand('Run', run)(context, {
    ...(fieldsOf(given).trace === true ? tracing(variant) : variant),
    seed: Number.isInteger(seed) ? (seed as number) >>> 0 : undefined,
  });
}

/** The market as `.match` text with strict lists, and the seed in a comment. */
export async function breakTies(context: CommandContext, given?: { breakTies: number }): Promise<TextResult> {
  if (fieldsOf(given).breakTies === undefined) throw new Refusal('Give { breakTies: SEED } as the second argument.');
  const loaded = await soundMarket(context);
  if (!loaded.beforeLottery) throw new Refusal('There are no ties to break.');
  return { title: 'Strict market', text: marketText(loaded) };
}

/** A position is that of a name or list. */
export async function manipulate(
  context: CommandContext,
  given?: NamedSubject | Partial<Position>,
): Promise<TextResult> {
  const { side, name, line, character } = fieldsOf(given);
  const named =
    typeof name === 'string'
      ? ({ side: side === 'job' ? 'job' : 'applicant', name } as const)
      : subjectAt(await soundView({ ...context, reading: {} }), {
          line: Number(line) || 0,
          character: Number(character) || 0,
        });
  if (!named) throw new Refusal('Put the cursor on a job, single or couple first.');
  return textCommand('Incentives', manipulateOperation)(context, { who: named.name, side: named.side });
}
