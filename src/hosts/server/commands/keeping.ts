// The command that stores the shown matching in its file, as the result.
import { textResult, type TextResult } from '../../../app/protocol/text-result';
import { unusedName } from '../../../language/print';
import { matchingDraft } from '../../../model/input/to-draft';
import { spell } from '../../../model/words/names';
import { verdictLine } from '../../../results/verdict';
import { listsKey } from '../choice';
import { latestKept, printKept } from '../kept';
import { EXPORTS } from '../next-steps';
import { shownView, type CommandContext } from './context';
import { editView } from './editing';

/** An earlier result stays as it is. An editor that takes no changes gets the block as a text. */
export async function keep(context: CommandContext): Promise<{ name: string } | TextResult> {
  const view = await shownView(context);
  const { document, market, judgement, shown } = view;
  if (shown.block && shown.block === latestKept(document) && !shown.isOutdated) {
    const { name } = shown.block.declaration.draft;
    context.tell(`This result is already kept, as matching ${spell(name)}.`, EXPORTS);
    return { name };
  }
  const name = unusedName('result', document.draft.matchings);
  const draft = matchingDraft(market, judgement.matching, name);
  const block = printKept(draft, { goals: [], ...shown.origin, lists: listsKey(market) }).trimEnd();
  if (!context.client.workspace?.applyEdit) return textResult('Block', [block]);
  await editView(context, view, [{ kind: 'declare', text: `\n${block}` }]);
  context.open.show({ kind: 'block', name, isLatestKept: true });
  context.tell(
    `Kept as matching ${name}, at the end of the file: ${verdictLine(judgement)}. ` +
      'Once the file is saved, whoever opens it sees this result.',
    EXPORTS,
  );
  return { name };
}
