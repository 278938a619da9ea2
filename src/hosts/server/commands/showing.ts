// The commands that choose the shown matching, or put it into words.
import { fieldsOf } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { type TextResult, textResult } from '../../../app/protocol/text-result';
import { loadAssignment } from '../../../model/input/loaded-market';
import type { Assignment } from '../../../model/words/assignment';
import { spell } from '../../../model/words/names';
import { writtenOrderLines } from '../../../results/explain/ties';
import { type JudgedMatching, judgementJson, piJson } from '../../../results/json';
import { runLines } from '../../../results/paper/runs';
import { traceLines } from '../../../results/paper/trace';
import { resultLines, verdictLines } from '../../../results/result';
import { found } from '../choice';
import { type CommandContext, shownView, soundView } from './context';

export async function run(context: CommandContext): Promise<JudgedMatching | undefined> {
  context.open.show({ kind: 'pi' });
  const { pi } = await soundView(context);
  return pi && piJson(pi.judgement, pi);
}

/** Shows the named block, or `{ assignment, label? }`, or else marks the matching that is already shown. */
export async function showMatching(
  context: CommandContext,
  name?: string | { assignment: Assignment; label?: string },
): Promise<JudgedMatching> {
  const { open, work } = context;
  if (typeof name === 'string') {
    const { matchings } = (await open.viewOnRequest(work)).document.draft;
    if (!matchings.some((each) => each.name === name)) throw new Refusal(`No matching is named ${spell(name)}.`);
    open.show({ kind: 'block', name });
  } else if (fieldsOf(name).assignment !== undefined) {
    const { assignment, label } = fieldsOf(name);
    const { market } = await soundView(context);
    const { matching } = loadAssignment(market, fieldsOf(assignment) as Assignment);
    open.show(found(typeof label === 'string' ? label : 'Given matching', market, matching));
  } else {
    open.mark(true);
  }
  return judgementJson((await shownView(context)).judgement);
}

export function clear({ open }: CommandContext): Promise<void> {
  open.clear();
  return Promise.resolve();
}

export async function showTrace(context: CommandContext): Promise<TextResult> {
  const { market, pi, trace } = await soundView(context);
  const lines = [
    ...traceLines(market, trace()),
    ...(pi ? [...runLines(market, { algorithm: 'pi', ending: 'done', ...pi }), ...verdictLines(pi.judgement)] : []),
  ];
  return textResult('Trace', lines);
}

/** VS Code opens its panel. Any other editor gets the shown matching as a text. */
export async function openPanel(context: CommandContext): Promise<TextResult> {
  const { judgement, shown } = await shownView(context);
  const ties = shown.kind === 'pi' ? writtenOrderLines(judgement.market) : [];
  return textResult('Matching', [shown.label, ...ties, '', ...resultLines(judgement)]);
}
