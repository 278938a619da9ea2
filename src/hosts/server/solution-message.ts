// A search's answer in the few sentences that a notification holds.
import { limitsOf } from '../../model/market/limits';
import { placedCount } from '../../model/market/stability';
import { definitionLines } from '../../model/words/definition';
import { count, figure, listed } from '../../model/words/english';
import { moverLine } from '../../results/closest';
import { moveLine } from '../../results/moves';
import { ruleEffectLines } from '../../results/rule-effects';
import { blameSentence, choiceTexts, movesSentence, solutionSentence, tieSentences } from '../../results/solution';
import type { SolveOutcome } from '../../results/solve-outcome';

/** In characters. Long names would bury the answer, and the panel has them all. */
const LONGEST_MOVES = 160;

export function solutionMessage(outcome: SolveOutcome): string {
  const { judgement, moves, earlier, several, remarks = [] } = outcome;
  const [{ market }, { blame }] = [judgement, outcome.result];
  if (outcome.result.clash) return solutionSentence(outcome);
  const choice = choiceTexts(outcome);
  const lines = moves.slice(0, 4).map((move) => (earlier ? moverLine(judgement, move) : moveLine(market, move)));
  const someMoves =
    (earlier || !limitsOf(market)) && moves.length < 4 && lines.join().length <= LONGEST_MOVES ? lines : [];

  return [
    ...tieSentences(outcome),
    solutionSentence(outcome),
    ...remarks,
    ...(several ? ['It is one of several: Find the Best Stable Matching chooses among them.'] : []),

    ...(blame && !choice ? [blameSentence(market, blame)] : []),
    ...(choice
      ? ['You have two ways to a result.', `(1) ${choice.add}`, `(2) ${choice.accept}`]
      : [
          `It places ${figure(placedCount(judgement))} of ${count(market.personNames.length, 'person', 'people')}.`,
          ...(earlier || !limitsOf(market) ? [movesSentence(outcome)] : []),
        ]),
    ...(someMoves.length > 0 && !choice ? [`${listed(someMoves)}.`] : []),
    ...ruleEffectLines(judgement, 3),
    ...definitionLines(market),
  ].join(' ');
}
