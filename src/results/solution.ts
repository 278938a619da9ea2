import { limitsOf } from '../model/market/limits';
import { couplesOf, hasCouples, type Market } from '../model/market/market';
import { totalOf } from '../model/market/positions';
import { hasTies } from '../model/market/ranks';
import { placedCount } from '../model/market/stability';
import { capped, count, figure, indented, listed } from '../model/words/english';
import { agreeing, applicantText, nameText } from '../model/words/names';
import type { GoalStanding } from '../solve/goals/standing';
import type { Blamed } from '../solve/search-result';
import { clashSentences } from './clash';
import { moversLines, moversSentence } from './closest';
import { couplesLines } from './couples';
import { profileText } from './goal-comparison';
import { loopLines, loopsSentence } from './loops';
import { moveLine, movesSummary } from './moves';
import { acceptSentence, addedLines, additionText, addSentence, fewestSentence, groupsSentences } from './repair';
import { matchingTable, verdictDetails } from './result';
import { ruleEffectLines } from './rule-effects';
import { areGoalsProven, type SolveOutcome } from './solve-outcome';
import { placementLine } from './verdict';

// The answer of the search for a stable matching, in words. Each front end says for itself how to act on it.

export function solutionSentence(outcome: SolveOutcome): string {
  return answerLines(outcome).join(' ');
}

/** The answer, and how sure it is. Each later goal has a line of its own. */
function answerLines(outcome: SolveOutcome): string[] {
  const { judgement, agreed } = outcome;
  const [firstGoal, ...others] = goalSentences(outcome);
  return [
    ...(agreed.length > 0
      ? [`The market is taken with what was agreed: ${additionText(judgement.market, agreed)}.`]
      : []),
    [...existenceSentences(outcome), ...(firstGoal ? [firstGoal] : [])].join(' '),
    ...others,
  ];
}

function existenceSentences({ result, stopped, judgement, ruledOut }: SolveOutcome): string[] {
  const { market, verdict, blocking } = judgement;
  switch (result.kind) {
    case 'stable':
      return ['A stable matching exists.'];
    case 'repaired':
      return [
        `No stable matching ${result.exists === false ? 'exists' : 'was found'} with the positions as they are.`,
        `This one is stable if you add ${additionText(market, result.repair.extra)}.`,
        ...groupsSentences(market, result.repair.extra),
        fewestSentence(result.repair.isFewest, ruledOut),
      ];
    case 'clash':
      return clashSentences(market, result.clash);
    case 'undecided':
      return [`Undecided, because ${stopped}. A stable matching may exist; this is the best one so far.`];
    case 'none': {
      if (verdict !== 'semi-stable')
        return ['No stable matching exists. This is the nearest to one that the search found.'];
      const standing = result.hasFewestCoalitions
        ? 'proven to be the fewest possible'
        : 'the fewest found, not proven the fewest possible';
      return [
        `No stable matching exists. This semi-stable one has ${count(blocking.length, 'blocking coalition')}, ${standing}.`,
      ];
    }
  }
}

function goalSentences(outcome: SolveOutcome): string[] {
  const { objectives, draw, judgement, stopped } = outcome;
  if (judgement.verdict !== 'stable') return [];
  const first = `Of all stable matchings${judgement.market.lottery ? ' of the lists as the lottery left them' : ''}`;
  return [
    ...objectives.map((goal, index) => goalSentence(goal, index === 0 ? first : undefined)),
    ...(areGoalsProven(outcome) ? [] : [`This one is not proven best, because ${stopped}.`]),
    ...(draw === undefined ? [] : [`Where several were equally good, the draw chose. Its seed is ${nameText(draw)}.`]),
  ];
}

/** `first` says what the first goal's matching is the best of. */
function goalSentence(
  { name, value, bound, isProven, best, measure, better, profile }: GoalStanding,
  first?: string,
): string {
  const figures = profile ? profileText(profile) : figure(value);
  if (isProven) return `${first ?? 'Of those as good on the earlier goals'}, this has ${best}: ${figures}.`;
  if (profile) return `For ${best}, the search got as far as ${figures}.`;
  if (name === 'moved' && bound === 0) return `${measure}: ${figure(value)}, the fewest that the search found.`;
  const rivals = first ? 'no stable matching' : 'none as good on the earlier goals';
  return `${measure}: ${figure(value)}, and ${rivals} has ${better} than ${figure(bound)}.`;
}

/** The two ways out where no stable matching is known. */
export function choiceTexts({
  judgement,
  result,
  ruledOut,
}: SolveOutcome): { add: string; accept: string } | undefined {
  const { repair } = result;
  if (judgement.verdict === 'stable' || result.kind === 'clash' || (!repair && ruledOut.length === 0)) return undefined;
  return {
    add: repair
      ? addSentence(judgement.market, { ...repair, ruledOut })
      : 'Let one of the fixed jobs grow: no extra positions were found at the others that would do.',
    accept: acceptSentence(judgement),
  };
}

/** `howToAdd` stands under the first. */
export function choiceLines(outcome: SolveOutcome, howToAdd: readonly string[] = []): string[] {
  const choice = choiceTexts(outcome);
  if (!choice) return [];
  const how = howToAdd.map((line) => `    ${line}`);
  return ['You have two ways to a result:', `  • ${choice.add}`, ...how, `  • ${choice.accept}`];
}

export function blameSentence(market: Market, { couples, minimal }: Blamed): string {
  const names = couples.map((couple) => applicantText(market, couple));
  if (names.length === 1)
    return `${names[0]} ${agreeing(market, couples[0], 'blocks', 'block')} every semi-stable matching.`;
  const claim = `Every semi-stable matching is blocked by ${listed(names, 10, 'or')}.`;
  if (minimal) return `${claim} None of these couples can be left out.`;
  if (couples.length < couplesOf(market).length) return `${claim} With more time this set may shrink.`;
  return `The proof draws on the whole market, with its ${count(names.length, 'couple')}.`;
}

export function movesSentence({ moves, earlier, judgement }: SolveOutcome): string {
  if (earlier) return moversSentence(judgement, earlier, moves);
  return `Compared with the PI-Algorithm's matching, ${movesSummary(moves)}.`;
}

const MOST_MOVES_SHOWN = 50;
const MOST_COALITIONS_SHOWN = 20;

export function movesLines(outcome: SolveOutcome): string[] {
  const { judgement, moves, earlier } = outcome;
  if (earlier) return moversLines(judgement, earlier);
  const each = capped(moves, (move) => moveLine(judgement.market, move), MOST_MOVES_SHOWN);
  return [movesSentence(outcome), ...indented(each)];
}

/** How a front end says to get what the answer speaks of. */
export interface Advice {
  readonly ties?: readonly string[];
  readonly goals?: readonly string[];
  readonly repair?: readonly string[];
}

export function solutionLines(outcome: SolveOutcome, advice: Advice = {}): string[] {
  const { judgement, extra = [], earlier } = outcome;
  const { loops = [], clash } = outcome.result;
  if (clash) return clashSentences(judgement.market, clash);
  const paragraphs = [
    [...tieSentences(outcome), ...(advice.ties ?? [])],
    matchingTable(judgement),
    // The PI-Algorithm knows no groups or minimums, so its matching is nothing to compare with.
    earlier || !limitsOf(judgement.market) ? movesLines(outcome) : [],
    [
      placementLine(judgement),
      ...couplesLines(judgement),
      ...verdictDetails(judgement, MOST_COALITIONS_SHOWN),
      ...answerSentences(outcome),
      ...indented(addedLines(judgement, extra)),
      ...ruleEffectLines(judgement),
      ...(advice.goals ?? []),
    ],
    loops.length === 0 ? [] : [loopsSentence(loops), ...loopLines(judgement.market, loops)],
    choiceLines(outcome, advice.repair),
  ];
  return paragraphs
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

export function solutionLabel(outcome: SolveOutcome): string {
  const { result, objectives, extra = [] } = outcome;
  if (result.kind === 'clash') return 'The rules clash';
  if (result.kind === 'undecided') return 'Undecided, best so far';
  if (result.kind === 'none')
    return `No stable matching exists; ${result.hasFewestCoalitions ? 'fewest coalitions' : 'best found'}`;
  if (extra.length > 0) return `With ${count(totalOf(extra), 'extra position')}`;
  return objectives.length > 0 && areGoalsProven(outcome) ? objectives[0].label : 'Found by search';
}

/** With ties, no goal and no draw, the order of the rows decides between equals. */
export function isByWrittenOrder({
  judgement,
  draw,
  several,
}: Pick<SolveOutcome, 'judgement' | 'draw' | 'several'>): boolean {
  return judgement.verdict === 'stable' && draw === undefined && hasTies(judgement.market) && several !== false;
}

/** What it cost to settle the ties without a goal's draw. It is said first. */
export function tieSentences(outcome: Pick<SolveOutcome, 'judgement' | 'draw' | 'several' | 'placeable'>): string[] {
  const { judgement, placeable } = outcome;
  const { market } = judgement;
  const placed = placedCount(judgement);
  if (market.lottery) {
    const cost = `The lottery cost at least ${count((placeable ?? 0) - placed, 'place')}: with the ties left as they are, a stable matching places ${figure(placeable ?? 0)}, and this one ${figure(placed)}.`;
    return [
      placeable === undefined ? 'A lottery that makes the lists strict can cost places.' : cost,
      ...(hasCouples(market) ? [HARD_ON_COUPLES] : []),
    ];
  }
  if (!isByWrittenOrder(outcome)) return [];
  return [
    'The written order settled the ties, which favours whoever comes first.',
    placeable === undefined
      ? 'With ties, stable matchings may differ in how many people they place.'
      : `This places ${count(placed, 'person', 'people')}, and a stable matching can place at least ${figure(placeable - placed)} more.`,
  ];
}

const HARD_ON_COUPLES = 'It is hard on couples, since a couple does only as well as the worse of its two numbers.';

/** All that is known of a result besides its matching. */
export function solutionSentences(outcome: SolveOutcome): string[] {
  return [...tieSentences(outcome), ...answerSentences(outcome)];
}

/** The answer and, where none is stable, the reason. */
function answerSentences(outcome: SolveOutcome): string[] {
  const { judgement, several, result, remarks = [] } = outcome;
  return [
    ...answerLines(outcome),
    ...remarks,
    ...(several ? ['It is one of several, and some applicants may do better in another.'] : []),
    ...(result.blame ? [blameSentence(judgement.market, result.blame)] : []),
  ];
}
