// The answer of the search for a stable matching, as text and JSON.
import type { EarlierResult } from '../model/market/earlier';
import { couplesOf, type Market, type Matching } from '../model/market/market';
import type { Move } from '../model/market/moves';
import { type ExtraPositions, totalOf } from '../model/market/positions';
import { hasTies } from '../model/market/ranks';
import type { Judgement } from '../model/market/stability';
import { capped, count, figure, indented, listed } from '../model/words/english';
import { agreeing, applicantText } from '../model/words/names';
import type { NamedObjective } from '../solve/objectives';
import type { Solution } from '../solve/solution';
import { moverJson, moverLine, moversSummary, uncountedJson, uncountedSentences } from './closest';
import { judgementJson, type SolvedMatching } from './json';
import { loopJson, loopLines, loopsSentence } from './loops';
import { moveLine, movesSummary } from './moves';
import { acceptSentence, addedLines, additionText, addSentence, extraJson, repairJson, standingText } from './repair';
import { matchingTable, verdictDetails } from './result';
import { placementLine } from './verdict';

interface GoalResult {
  readonly name: NamedObjective | 'moved';
  readonly value: number;
  readonly bound: number;
}

export interface SolveOutcome extends Omit<Solution, 'matching'> {
  /** With `extra`, its market has those positions. */
  readonly judgement: Judgement;
  /** Only where extra positions were allowed, and the matching is stable. */
  readonly extra?: ExtraPositions;
  readonly hasFixedJobs: boolean;
  /** The goals in order. Empty unless the matching is stable. */
  readonly objectives: readonly GoalResult[];
  readonly earlier?: EarlierResult;
  /** Compared with the earlier result or, without one, with the PI-Algorithm's matching. */
  readonly moves: readonly Move[];
  /** Whether there are other stable matchings, if that is known. */
  readonly several?: boolean;
  /** Why the search ended early, if it did. */
  readonly stopped?: string;
}

export interface Enumeration {
  readonly market: Market;
  readonly semiStable: boolean;
  readonly matchings: readonly Matching[];
  readonly complete: boolean;
  readonly stopped?: string;
}

const MEASURES: Readonly<Record<GoalResult['name'], readonly [string, string]>> = {
  moved: ['the fewest people moved', 'People moved'],
  placed: ['the most people placed', 'People placed'],
  applicants: ['the least total rank for applicants', "Applicants' total rank"],
  jobs: ['the least total rank for jobs', "Jobs' total rank"],
};

/** The answer, and how sure it is. */
export function solutionSentence(outcome: SolveOutcome): string {
  const { exists, optimal, stopped, judgement, extra = [] } = outcome;
  if (extra.length > 0) {
    const given = exists === false ? 'No stable matching exists' : 'No stable matching was found';
    const addition = `This one is stable if you add ${additionText(judgement.market, extra)}, ${standingText(optimal)}.`;
    return [`${given} with the positions as they are.`, addition, ...goalSentences(outcome)].join(' ');
  }
  if (exists === null)
    return `Undecided, because ${stopped}. A stable matching may exist; this is the best one so far.`;
  if (!exists) {
    const coalitions = count(judgement.blocking.length, 'blocking coalition');
    const standing = optimal ? 'proven to be the fewest possible' : 'the fewest found, not proven the fewest possible';
    return `No stable matching exists. This semi-stable one has ${coalitions}, ${standing}.`;
  }
  return ['A stable matching exists.', ...goalSentences(outcome)].join(' ');
}

function goalSentences({ objectives, stopped }: SolveOutcome): string[] {
  const isProven = objectives.every(({ value, bound }) => value === bound);
  const ending = isProven ? [] : [`This one is not proven best, because ${stopped}.`];
  return [...objectives.map((goal, index) => goalSentence(goal, index === 0)), ...ending];
}

/** The two ways out where no stable matching is known. It leaves it to the front end to say how to take each. */
export function choiceTexts({
  judgement,
  repair,
  extra,
  hasFixedJobs,
}: SolveOutcome): { add: string; accept: string } | undefined {
  if (extra || judgement.verdict === 'stable' || (!repair && !hasFixedJobs)) return undefined;
  return {
    add: repair
      ? addSentence(judgement.market, repair)
      : 'Let one of the fixed jobs grow: no extra positions were found at the others that would do.',
    accept: acceptSentence(judgement),
  };
}

function choiceLines(outcome: SolveOutcome): string[] {
  const choice = choiceTexts(outcome);
  if (!choice) return [];
  const how = outcome.repair ? ['    To get it, solve again with --extra-positions.'] : [];
  return ['You have two ways to a result:', `  • ${choice.add}`, ...how, `  • ${choice.accept}`];
}

/** For formats that have no place for more. */
export function solutionSummary(outcome: SolveOutcome): string {
  const moves = outcome.earlier ? movesLines(outcome) : [];
  const several = outcome.several ? [SEVERAL] : [];
  return [solutionSentence(outcome), ...several, ...moves, ...choiceLines(outcome)].join('\n');
}

function goalSentence({ name, value, bound }: GoalResult, isFirst: boolean): string {
  const [best, measure] = MEASURES[name];
  const among = isFirst ? 'Of all stable matchings' : 'Of those as good on the earlier goals';
  if (value === bound) return `${among}, this has ${best}: ${figure(value)}.`;
  if (name === 'moved' && bound === 0) return `${measure}: ${figure(value)}, the fewest that the search found.`;
  const rivals = isFirst ? 'no stable matching' : 'none as good on the earlier goals';
  return `${measure}: ${figure(value)}, and ${rivals} has ${name === 'placed' ? 'more' : name === 'moved' ? 'fewer' : 'less'} than ${figure(bound)}.`;
}

const MOST_MOVES_SHOWN = 50;
const MOST_COALITIONS_SHOWN = 20;

const SIZES_MAY_DIFFER =
  'With ties, stable matchings may differ in how many people they place. ' +
  'For the largest, use --optimize placed, or Find the Best Stable Matching in the editor.';

const SEVERAL =
  'It is one of several, and some applicants may do better in another. ' +
  'To choose, use --optimize applicants, placed or jobs, or Find the Best Stable Matching in the editor.';

export function blameSentence(market: Market, { couples, minimal }: NonNullable<Solution['blame']>): string {
  const names = couples.map((couple) => applicantText(market, couple));
  if (names.length === 1)
    return `${names[0]} ${agreeing(market, couples[0], 'blocks', 'block')} every semi-stable matching.`;
  const claim = `Every semi-stable matching is blocked by ${listed(names, 10, 'or')}.`;
  if (minimal) return `${claim} None of these couples can be left out.`;
  if (couples.length < couplesOf(market).length) return `${claim} With more time this set may shrink.`;
  return `The proof draws on the whole market, with its ${count(names.length, 'couple')}.`;
}

export function movesSentence({ moves, earlier, judgement }: SolveOutcome): string {
  if (earlier) return `Compared with the earlier result, ${moversSummary(judgement, earlier, moves)}.`;
  return `Compared with the PI-Algorithm's matching, ${movesSummary(moves)}.`;
}

/** Who moves. From an earlier result, each of them must be told, so none is left out. */
export function movesLines(outcome: SolveOutcome): string[] {
  const { judgement, moves, earlier } = outcome;
  const each = earlier
    ? moves.map((move) => moverLine(judgement, move))
    : capped(moves, (move) => moveLine(judgement.market, move), MOST_MOVES_SHOWN);
  return [movesSentence(outcome), ...indented(each), ...(earlier ? uncountedSentences(judgement, earlier) : [])];
}

export function solutionLines(outcome: SolveOutcome): string[] {
  const { judgement, extra = [], loops = [] } = outcome;
  const { market } = judgement;
  const paragraphs = [
    matchingTable(judgement),
    movesLines(outcome),
    [
      placementLine(judgement),
      ...verdictDetails(judgement, MOST_COALITIONS_SHOWN),
      ...solutionSentences(outcome),
      ...indented(addedLines(judgement, extra)),
    ],
    loops.length === 0 ? [] : [loopsSentence(loops), ...loopLines(market, loops)],
    choiceLines(outcome),
  ];
  return paragraphs
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

export function solutionJson({
  extra,
  repair,
  loops,
  judgement,
  exists,
  optimal,
  objectives,
  blame,
  moves,
  earlier,
  several,
  stopped,
}: SolveOutcome): SolvedMatching {
  const { applicantNames } = judgement.market;
  return {
    exists,
    optimal,
    ...judgementJson(judgement),
    ...(objectives.length > 0 && { objective: { ...objectives[0] }, objectives: [...objectives] }),
    ...(blame && { blame: { couples: blame.couples.map((couple) => applicantNames[couple]), minimal: blame.minimal } }),
    ...(extra ? extraJson(judgement, extra) : repair && { repair: repairJson(judgement.market, repair) }),
    ...(loops && { loops: loops.map((loop) => loopJson(judgement.market, loop)) }),
    ...(several !== undefined && { several }),
    moved: moves.map((move) => ({
      applicant: applicantNames[move.applicant],
      from: [...move.from],
      to: [...move.to],
      ...(earlier && moverJson(judgement, earlier, move)),
    })),
    ...(earlier && uncountedJson(judgement, earlier)),
    ...(stopped && { stopped }),
  };
}

export function solutionLabel({ exists, optimal, objectives, extra = [] }: SolveOutcome): string {
  const objective = objectives.at(0)?.name;
  if (extra.length > 0) return `With ${count(totalOf(extra), 'extra position')}`;
  if (exists === null) return 'Undecided, best so far';
  if (!exists) return `No stable matching exists; ${optimal ? 'fewest coalitions' : 'best found'}`;
  if (!objective || !optimal) return 'Found by search';
  if (objective === 'moved') return 'Closest to the earlier result';
  return objective === 'placed' ? 'Most people placed' : `Best for ${objective}`;
}

/** The answer and, where none is stable, the reason. */
export function solutionSentences(outcome: SolveOutcome): string[] {
  const { objectives, judgement, several } = outcome;
  const mayBeLarger =
    judgement.verdict === 'stable' && objectives.length === 0 && hasTies(judgement.market) && several !== false;
  return [
    solutionSentence(outcome),
    ...(several ? [SEVERAL] : []),
    ...(mayBeLarger ? [SIZES_MAY_DIFFER] : []),
    ...(outcome.blame ? [blameSentence(outcome.judgement.market, outcome.blame)] : []),
  ];
}
