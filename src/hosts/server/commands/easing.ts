// The command that makes the change with which clashing rules can all be kept.
import { Refusal } from '../../../app/operations/refusal';
import type { Change } from '../../../language/edits/apply-change';
import type { Market } from '../../../model/market/market';
import { unitSize } from '../../../model/market/rule-standing';
import { brokenName } from '../../../model/words/broken-rules';
import type { Clash } from '../../../solve/search-result';
import { SOLVE } from '../next-steps';
import { soundView, type CommandContext } from './context';
import { editView } from './editing';

function changeOf(market: Market, change: Clash['change'][number]): Change {
  const { rule, side, index, by } = change;
  const name = brokenName(market, change);
  if (side === 'applicant') return { kind: 'free-place', name };
  const { minimum, positions } = unitSize(market, { side, index });
  if (rule === 'minimum') return { kind: 'set-minimum', side, name, minimum: minimum - by };
  return { kind: 'set-positions', ...(side === 'job' ? { job: name } : { group: name }), positions: positions + by };
}

export async function easeRules(context: CommandContext): Promise<void> {
  const view = await soundView(context);
  const { clash, market } = view;
  if (!clash) throw new Refusal('No rules are known to clash. Find a Stable Matching says if any do.');
  await editView(
    context,
    view,
    clash.change.map((change) => changeOf(market, change)),
  );
  context.tell('The rules can now all be kept. Undo takes this back.', [SOLVE]);
}
