import { loadAssignment } from '../../input/loaded-market';
import { matchingDraft } from '../../input/to-draft';
import { printMatching, unusedName } from '../../language/print';
import { type TextResult, textResult } from '../../protocol/commands';
import { type Assignment, type JudgedMatching, judgementJson, piJson } from '../../wording/json';
import { spell } from '../../wording/names';
import { resultLines, verdictLines } from '../../wording/result';
import { runLines } from '../../wording/runs';
import { traceLines } from '../../wording/trace';
import { declareAfter } from '../features/list-edits';
import { rangeOf } from '../open-market';
import { type CommandContext, CommandRefusal, optionsOf, shownView, soundView } from './context';

export async function run(context: CommandContext): Promise<JudgedMatching | undefined> {
  context.open.show({ kind: 'pi' });
  const { pi } = await soundView(context);
  return pi && piJson(pi.judgement, pi);
}

/** Shows the named block, or `{ assignment, label? }`, or else marks the matching that is already shown. */
export async function showMatching(context: CommandContext, name?: unknown): Promise<JudgedMatching> {
  const { open, work } = context;
  if (typeof name === 'string') {
    const { matchings } = (await open.viewOnRequest(work)).document.draft;
    if (!matchings.some((each) => each.name === name)) throw new CommandRefusal(`No matching is named ${spell(name)}.`);
    open.show({ kind: 'block', name });
  } else if (optionsOf(name).assignment !== undefined) {
    const { assignment, label } = optionsOf(name);
    const { market } = await soundView(context);
    const { matching } = loadAssignment(market, optionsOf(assignment) as Assignment);
    open.show({ kind: 'found', label: typeof label === 'string' ? label : 'Given matching', market, matching });
  } else {
    open.mark(true);
  }
  return judgementJson((await shownView(context)).judgement);
}

export function clear({ open }: CommandContext): Promise<void> {
  open.show({ kind: 'pi' });
  open.mark(false);
  return Promise.resolve();
}

export async function insertMatching(context: CommandContext): Promise<void> {
  const view = await shownView(context);
  const { document, market, judgement, textDocument } = view;
  const name = unusedName(view.shown.kind === 'pi' ? 'pi' : 'proposal', document.draft.matchings);
  const edit = declareAfter(
    document,
    undefined,
    `\n${printMatching(matchingDraft(market, judgement.matching, name)).trimEnd()}`,
  );
  const edits = [{ range: rangeOf(view, edit), newText: edit.text }];
  const { applied } = await context.connection.workspace.applyEdit({ changes: { [textDocument.uri]: edits } });
  if (!applied) throw new CommandRefusal('The editor did not accept the change.');
  context.tell(`Added matching ${name} at the end of the file.`);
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
  return textResult('Matching', [shown.label, '', ...resultLines(judgement)]);
}
