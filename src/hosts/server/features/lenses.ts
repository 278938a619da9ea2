// The lenses at the top of a file and over each matching.
import type { CodeLens, Range } from 'vscode-languageserver';
import { isDeclared } from '../../../language/assemble';
import { shift } from '../../../language/syntax';
import { limitsOf } from '../../../model/market/limits';
import { isEmpty } from '../../../model/market/market';
import { hasTies } from '../../../model/market/ranks';
import { hasRules } from '../../../model/market/rules';
import { capitalized } from '../../../model/words/english';
import { spell } from '../../../model/words/names';
import { verdictLine } from '../../../results/verdict';
import { commandId } from '../command-id';
import { escapeTitle } from '../escape';
import { nextSteps } from '../next-steps';
import { rangeOf, type View } from '../open-market';
import { BLOCK_OBSTACLE } from '../shown';

const TOP: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
/** An editor sorts a row by column. Where there is only one row, the long verdict must not push the steps out of sight. */
const TOP_END: Range = { start: { line: 0, character: 1 }, end: { line: 0, character: 1 } };
const LAST_LINE_IN_SIGHT = 10;

function lens(range: Range, title: string, command: string, ...parameters: unknown[]): CodeLens {
  return { range, command: { title: escapeTitle(title), command, arguments: parameters } };
}

/** Beside the panel, the verdict fills the first row. The next steps get their own if the file starts with a comment. */
function secondRow({ document, textDocument }: View): Range {
  const slice = document.slices.find((each) => isDeclared(each) || each.errors.length > 0);
  const offset = slice ? slice.offset + (isDeclared(slice) ? 0 : slice.errors[0].at.start) : 0;
  const first = textDocument.positionAt(offset).line;
  const start = { line: first <= LAST_LINE_IN_SIGHT ? first : 1, character: 0 };
  return { start, end: start };
}

export function lenses(uri: string, view: View | undefined): CodeLens[] {
  const top = (title: string, command: string): CodeLens => lens(TOP_END, title, command, uri);
  const run = lens(TOP, 'Run PI-Algorithm', commandId('run'), uri);
  if (!view) return [run, top('Too large to analyse as you type: click to analyse once', commandId('showMatching'))];
  const { shown, market } = view;
  if (isEmpty(market) && view.errors.length === 0)
    return [lens(TOP, 'This market is empty. Start with a line like job North: Ann > Bob', '')];
  const ties = shown.kind === 'pi' && shown.judgement && hasTies(market) ? ', ties in written order' : '';
  const unknown = shown.kind === 'pi' && limitsOf(market) ? ', which knows no groups or minimums' : '';
  return [
    hasRules(market) ? top('Run PI-Algorithm', commandId('run')) : run,
    top(
      view.clash
        ? 'The rules cannot all be kept'
        : `${shown.label}${unknown || ties}: ${shown.judgement ? verdictLine(shown.judgement) : shown.obstacle}`,
      commandId('showMatching'),
    ),
    ...(shown.kind === 'found' && shown.judgement?.verdict === 'stable'
      ? [top('Previous', commandId('previousStable')), top('Next', commandId('nextStable'))]
      : []),
    ...(view.isMarked ? [top('Clear', commandId('clear'))] : []),
    ...[...nextSteps(view), { title: 'Panel', command: 'openPanel' as const }].map(({ title, command }) =>
      lens(secondRow(view), title, commandId(command), uri),
    ),
    ...blockLenses(uri, view),
  ];
}

function blockLenses(uri: string, view: View): CodeLens[] {
  return view.document.declared.matching.map(({ declaration, offset, index }) => {
    const { name } = declaration.draft;
    const judgement = view.blocks[index]?.judgement;
    const isShown = view.shown.kind === 'block' && view.shown.judgement === judgement;
    const title = judgement
      ? `${verdictLine(judgement)} · ${isShown ? 'shown' : `show ${spell(name)}`}`
      : capitalized(BLOCK_OBSTACLE);
    return lens(
      rangeOf(view, shift({ start: 0, end: declaration.name.end }, offset)),
      title,
      commandId('showMatching'),
      uri,
      name,
    );
  });
}
