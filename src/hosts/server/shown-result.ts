import type { Result } from '../../app/publish/result';
import { earlierResult } from '../../model/input/earlier-result';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { entriesOf } from '../../model/input/to-draft';
import { withLottery } from '../../model/lottery/with-lottery';
import { judge, type Judgement } from '../../model/market/stability';
import { fingerprintOf } from '../../model/record/fingerprint';
import { isEdited } from '../../model/record/record-findings';
import { leftOutAtTop } from '../../model/record/record-lines';
import { drawBehind, type Draw } from '../../results/explain/drawn';
import { writtenOrderLines } from '../../results/explain/ties';
import { assignmentOf, type Placed } from './choice';
import { placedInBlock } from './earlier';
import { keptOf } from './kept';
import type { View } from './open-market';

// The shown matching as a result to publish.

/** The rows of a kept block may have been edited by hand. A rename changes them too, and the fingerprint with them. */
function hasChangedRows({ market, shown }: View, { matching }: Judgement): boolean {
  const kept = shown.block && keptOf(shown.block);
  return kept?.fingerprint === fingerprintOf(market) && isEdited(kept, market, matching);
}

export function shownDraw(view: View): Draw | undefined {
  const { judgement, origin } = view.shown;
  const draw = judgement && drawBehind(judgement, origin);
  return draw && !hasChangedRows(view, judgement) ? draw : undefined;
}

/** Plain data, for a thread. */
export function shownResult(view: View, judgement: Judgement): Result {
  const { market, shown, blocks } = view;
  const isChanged = hasChangedRows(view, judgement);
  const origin = isChanged ? undefined : shown.origin;
  const search = origin && (shown.found ?? shown.carried)?.search;
  const earlier = search?.earlier ?? (origin?.goals?.includes('moved') ? keptBefore(view) : undefined);
  const matchings = blocks.flatMap((block) => (block ? { name: block.name, matching: block.matching } : []));
  const written: LoadedMarket = { market, matchings: [], locate: () => ({ file: '' }) };
  const drawn = typeof origin?.seed === 'number' ? withLottery(written, origin.seed, origin.lotteryOrder) : written;
  const { beforeLottery, lotteryOrder, notes } = drawn;
  return {
    given: {
      market: drawn.market,
      beforeLottery,
      lotteryOrder,
      notes,
      matchings,
      leftOut: leftOutAtTop(view.textDocument.getText()),
    },
    judgement: drawn === written ? judgement : judge(drawn.market, judgement.matching),
    name: 'result',
    label: origin?.label ?? shown.label,
    provenance: origin,
    findings: shown.kind === 'pi' ? writtenOrderLines(market) : (search?.findings ?? []),
    warnings: isChanged ? ['The rows of this block have been changed since it was kept.'] : [],
    earlier: earlier && earlierResult({ market }, { name: 'earlier', entries: entriesOf(assignmentOf(earlier)) }),
    trouble: search && { exists: search.exists, loops: search.loops, repair: shown.repair },
    isPi: shown.kind === 'pi' || undefined,
  };
}

/** A kept result of a late change stayed close to the one that was kept before it. */
function keptBefore(view: View): Placed | undefined {
  const block = view.document.declared.matching.slice(0, view.shown.block?.index ?? 0).findLast(keptOf);
  return block && placedInBlock(view, block);
}
