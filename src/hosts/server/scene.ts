// Answers the panel's requests.
import type { Connection, Position, Range } from 'vscode-languageserver';
import { isDeclared, sideOf, spanOfSpot } from '../../language/assemble';
import { mentionAt, sliceAt } from '../../language/symbols';
import { overflowOf } from '../../model/market/positions';
import { findSubject, type NamedSubject } from '../../model/market/subject';
import { blameSentence } from '../../results/solution';
import { labelled, PanelMethods, sceneMarket, type SceneUpdate } from '../../ui/panel/scene';
import { keptAsShown } from './kept';
import { rangeOf, type View } from './open-market';
import { blockLabel, carriedOver } from './shown';
import { shownDraw } from './shown-result';
import type { Workspace } from './workspace';

export function titleOf({ textDocument }: View): string {
  return decodeURIComponent(textDocument.uri.replace(/^.*[/:]/, ''));
}

function sceneOf(view: View | undefined): SceneUpdate {
  if (!view) return { obstacle: 'this market is too large to follow as you type; run a command to analyse it again' };
  const { shown, market, blocks, document } = view;
  if (!shown.judgement) return { obstacle: `the matching is ${shown.obstacle}` };
  const { blame, exists, loops, earlier } = shown.found?.search ?? {};
  const before = earlier && carriedOver(earlier, view);
  const scene = {
    notes: blame && [blameSentence(market, blame)],
    title: titleOf(view),
    ...sceneMarket(market),
    draw: shownDraw(view),
    shown: shown.kind === 'pi' ? undefined : labelled(shown.label, shown.judgement.matching),
    earlier: before && overflowOf(market, before).length === 0 ? labelled('Earlier result', before) : undefined,
    others: blocks.flatMap((block) =>
      block ? [labelled(blockLabel(document.declared.matching[block.index]), block.matching)] : [],
    ),
    isKept: keptAsShown(view, shown.judgement.matching) !== undefined,
    exists,
    loops,
    repair: shown.repair,
  };
  return { scene };
}

/** The name under the cursor or, failing that, the owner of the list that the cursor is in. */
export function subjectAt({ document, textDocument }: View, position: Position): NamedSubject | undefined {
  const offset = textDocument.offsetAt(position);
  const mention = mentionAt(document, offset);
  if (mention && (mention.namespace === 'job' || mention.namespace === 'people'))
    return { side: mention.namespace === 'job' ? 'job' : 'applicant', name: mention.name };
  const slice = sliceAt(document, offset);
  if (!isDeclared(slice) || offset > slice.offset + slice.declaration.end) return undefined;
  const side = sideOf(slice.declaration.kind);
  return side === 'job' || side === 'applicant' ? { side, name: slice.declaration.draft.name } : undefined;
}

function declarationRange(view: View, named: NamedSubject): Range | undefined {
  const subject = findSubject(view.market, named);
  return subject && rangeOf(view, spanOfSpot(view.document, subject));
}

export function servePanel(connection: Connection, workspace: Workspace): void {
  const viewOf = (uri: string): View | undefined => workspace.get(uri)?.view();
  connection.onRequest(PanelMethods.scene, async ({ uri }: { uri: string }) => {
    await workspace.get(uri)?.recalled;
    return workspace.get(uri) ? sceneOf(viewOf(uri)) : { obstacle: 'the file is closed' };
  });
  connection.onRequest(PanelMethods.subjectAt, ({ uri, position }: { uri: string; position: Position }) => {
    const view = viewOf(uri);
    return view && subjectAt(view, position);
  });
  connection.onRequest(PanelMethods.declaration, ({ uri, subject }: { uri: string; subject: NamedSubject }) => {
    const view = viewOf(uri);
    return view && declarationRange(view, subject);
  });
}
