// The command that stores the shown matching in its file, as the result.
import { textResult, type TextResult } from '../../../app/protocol/text-result';
import { blockOf } from '../../../app/publish/publish';
import { spell } from '../../../model/words/names';
import { verdictLine } from '../../../results/verdict';
import { keptAsShown } from '../kept';
import { EXPORTS } from '../next-steps';
import { shownResult } from '../shown-result';
import { shownView, type CommandContext } from './context';
import { editView } from './editing';

/** An earlier result stays as it is. An editor that takes no changes gets the block as a text. */
export async function keep(context: CommandContext): Promise<{ name: string } | TextResult> {
  const view = await shownView(context);
  const { document, judgement } = view;
  const kept = keptAsShown(view, judgement.matching);
  if (kept) {
    const { name } = kept.declaration.draft;
    context.open.show({ kind: 'block', name, isLatestKept: true });
    context.tell(`This result is already kept, as matching ${spell(name)}.`, EXPORTS);
    return { name };
  }
  const { name, text } = blockOf(shownResult(view, judgement), document.draft.matchings);
  const block = text.trimEnd();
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
