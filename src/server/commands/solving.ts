// The commands that find stable matchings, and step through them.
import { classKey } from '../../analysis/lattice';
import { Refusal } from '../../operations/refusal';
import { solve as solveOperation } from '../../operations/solve';
import { requireStrictLists } from '../../operations/strict-lists';
import { listMatchings } from '../../tasks/listing';
import { definitionLines } from '../../wording/definition';
import { figure, listed } from '../../wording/english';
import { enumerationSentence } from '../../wording/enumeration';
import type { JudgedMatching, SolvedMatching } from '../../wording/json';
import { moveLine } from '../../wording/moves';
import {
  type Enumeration,
  movesSentence,
  solutionJson,
  solutionLabel,
  solutionSentences,
} from '../../wording/solution';
import { sameItems } from '../../market/same-market';
import type { View } from '../open-market';
import { type CommandContext, type CommandHandler, perform, soundView } from './context';
import { showMatching } from './showing';

export async function solve(
  context: CommandContext,
  given?: { optimize?: string; timeLimit?: number },
): Promise<SolvedMatching> {
  const { outcome, notes, lotterySeed } = await perform(context, solveOperation, given);
  const { blame, moves } = outcome;
  const { market, matching } = outcome.judgement;
  context.open.show({ kind: 'found', label: solutionLabel(outcome), market, matching, blame, lotterySeed });
  const someMoves =
    moves.length === 0
      ? []
      : [
          `${listed(
            moves.map((move) => moveLine(market, move)),
            3,
          )}.`,
        ];

  context.tell(
    [...solutionSentences(outcome), movesSentence(outcome), ...someMoves, ...definitionLines(market), ...notes].join(
      ' ',
    ),
  );
  return solutionJson(outcome);
}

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

function showFromSeries({ open }: CommandContext, enumeration: Enumeration, index: number): void {
  const { market, matchings, complete, semiStable } = enumeration;
  const total = `${complete ? '' : 'at least '}${figure(matchings.length)}`;
  const label = `${semiStable ? 'Semi-stable' : 'Stable'} matching ${figure(index + 1)} of ${total}`;
  open.show({ kind: 'found', label, market, matching: matchings[index], series: { enumeration, index } });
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
    showFromSeries(context, enumeration, (next + matchings.length) % matchings.length);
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
  showFromSeries(context, enumeration, next % keys.length);
  return showMatching(context);
}
