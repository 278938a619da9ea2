// The commands that step through stable matchings, and through classes of semi-stable ones.
import { Refusal } from '../../../app/operations/refusal';
import { requireStrictLists } from '../../../app/operations/strict-lists';
import { listMatchings } from '../../../app/tasks/listing';
import { sameItems } from '../../../model/market/same-market';
import { figure } from '../../../model/words/english';
import { classKey } from '../../../paper/theory/lattice';
import { enumerationSentence, type Enumeration } from '../../../results/enumeration';
import type { JudgedMatching } from '../../../results/json';
import { found } from '../choice';
import type { View } from '../open-market';
import { soundView, type CommandContext, type CommandHandler } from './context';
import { showMatching } from './showing';

/** The list that is being stepped through, if it is of this kind, or else a new one. */
async function seriesOf(
  { work, tell }: CommandContext,
  { market, shown }: View,
  semiStable: boolean,
): Promise<Enumeration> {
  const known = shown.found?.series?.enumeration;
  if (known?.semiStable === semiStable) return known;
  const enumeration = await listMatchings(market, { semiStable }, work);
  if (enumeration.matchings.length === 0) throw new Refusal(enumerationSentence(enumeration));
  tell(enumerationSentence(enumeration));
  return enumeration;
}

function showFromSeries({ open }: CommandContext, { market }: View, enumeration: Enumeration, index: number): void {
  const { matchings, complete, semiStable } = enumeration;
  const total = `${complete ? '' : 'at least '}${figure(matchings.length)}`;
  const label = `${semiStable ? 'Semi-stable' : 'Stable'} matching ${figure(index + 1)} of ${total}`;
  open.show(found(label, market, matchings[index], { series: { enumeration, index } }));
}

/** Steps through the stable matchings, round and round, listing them first if need be. */
export function stepStable(step: 1 | -1): CommandHandler<undefined, JudgedMatching> {
  return async (context): Promise<JudgedMatching> => {
    const view = await soundView(context);
    const { shown } = view;
    const enumeration = await seriesOf(context, view, false);
    const { matchings } = enumeration;
    const current = matchings.findIndex((matching) => sameItems(matching, shown.judgement?.matching ?? []));
    const next = current < 0 ? Math.min(0, step) : current + step;
    showFromSeries(context, view, enumeration, (next + matchings.length) % matchings.length);
    return showMatching(context);
  };
}

/** Shows the first matching of the class after the shown matching's. */
export async function nextClass(context: CommandContext): Promise<JudgedMatching> {
  const view = await soundView(context);
  const { market, shown } = view;
  requireStrictLists(market, 'classes');
  const enumeration = await seriesOf(context, view, true);
  const keys = enumeration.matchings.map((matching) => classKey(market, matching));
  const next = shown.judgement ? keys.lastIndexOf(classKey(market, shown.judgement.matching)) + 1 : 0;
  showFromSeries(context, view, enumeration, next % keys.length);
  return showMatching(context);
}
