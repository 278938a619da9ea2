// The answer of the search for a stable matching, as text and JSON.
import type { Move } from '../analysis/moves';
import type { Objective } from '../exact/objectives';
import type { Solution } from '../exact/solve';
import { couplesOf, type Market, type Matching } from '../market/market';
import { hasTies } from '../market/ranks';
import type { Judgement } from '../market/stability';
import { count, figure, listed } from './english';
import { judgementJson, type SolvedMatching } from './json';
import { moveLine, movesSummary } from './moves';
import { applicantText } from './names';
import { capped, indented, matchingTable, verdictDetails } from './result';
import { placementLine } from './verdict';

interface GoalResult {
  readonly name: Objective;
  readonly value: number;
  readonly bound: number;
}

export interface SolveOutcome extends Solution {
  readonly judgement: Judgement;
  /** The goals in order. Empty unless the matching is stable. */
  readonly objectives: readonly GoalResult[];
  /** Compared with the PI-Algorithm's matching. */
  readonly moves: readonly Move[];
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

const MEASURES: Readonly<Record<Objective, readonly [string, string]>> = {
  placed: ['the most people placed', 'People placed'],
  applicants: ['the least total rank for applicants', "Applicants' total rank"],
  jobs: ['the least total rank for jobs', "Jobs' total rank"],
};

/** The answer, and how sure it is. */
export function solutionSentence({ exists, optimal, objectives, stopped, judgement }: SolveOutcome): string {
  if (exists === null)
    return `Undecided, because ${stopped}. A stable matching may exist; this is the best one so far.`;
  if (!exists) {
    const coalitions = count(judgement.blocking.length, 'blocking coalition');
    const standing = optimal ? 'proven to be the fewest possible' : 'the fewest found, not proven the fewest possible';
    return `No stable matching exists. This semi-stable one has ${coalitions}, ${standing}.`;
  }
  const goals = objectives.map((goal, index) => goalSentence(goal, index === 0));
  const ending = goals.length > 0 && !optimal ? [`This one is not proven best, because ${stopped}.`] : [];
  return ['A stable matching exists.', ...goals, ...ending].join(' ');
}

function goalSentence({ name, value, bound }: GoalResult, isFirst: boolean): string {
  const [best, measure] = MEASURES[name];
  const among = isFirst ? 'Of all stable matchings' : 'Of those as good on the earlier goals';
  if (value === bound) return `${among}, this has ${best}: ${figure(value)}.`;
  const rivals = isFirst ? 'no stable matching' : 'none as good on the earlier goals';
  return `${measure}: ${figure(value)}, and ${rivals} has ${name === 'placed' ? 'more' : 'less'} than ${figure(bound)}.`;
}

const SIZES_MAY_DIFFER =
  'With ties, stable matchings may differ in how many people they place. ' +
  'For the largest, use --optimize placed, or Find the Best Stable Matching in the editor.';

export function blameSentence(market: Market, { couples, minimal }: NonNullable<Solution['blame']>): string {
  const names = couples.map((couple) => applicantText(market, couple));
  if (names.length === 1) return `${names[0]} blocks every semi-stable matching.`;
  const claim = `Every semi-stable matching is blocked by ${listed(names, 10, 'or')}.`;
  if (minimal) return `${claim} None of these couples can be left out.`;
  if (couples.length < couplesOf(market).length) return `${claim} With more time this set may shrink.`;
  return `The cause was not narrowed down from all ${count(names.length, 'couple')}. A time limit lets the search go on.`;
}

export function movesSentence({ moves }: SolveOutcome): string {
  return `Compared with the PI-Algorithm's matching, ${movesSummary(moves)}.`;
}

export function solutionLines(outcome: SolveOutcome): string[] {
  const { judgement, moves } = outcome;
  const { market } = judgement;
  return [
    ...matchingTable(judgement),
    '',
    movesSentence(outcome),
    ...indented(capped(moves, (move) => moveLine(market, move))),
    '',
    placementLine(judgement),
    ...verdictDetails(judgement),
    ...solutionSentences(outcome),
  ];
}

export function solutionJson({
  judgement,
  exists,
  optimal,
  objectives,
  blame,
  moves,
  stopped,
}: SolveOutcome): SolvedMatching {
  const { applicantNames } = judgement.market;
  return {
    exists,
    optimal,
    ...judgementJson(judgement),
    ...(objectives.length > 0 && { objective: { ...objectives[0] }, objectives: [...objectives] }),
    ...(blame && { blame: { couples: blame.couples.map((couple) => applicantNames[couple]), minimal: blame.minimal } }),
    moved: moves.map(({ applicant, from, to }) => ({
      applicant: applicantNames[applicant],
      from: [...from],
      to: [...to],
    })),
    ...(stopped && { stopped }),
  };
}

export function solutionLabel({ exists, optimal, objectives }: SolveOutcome): string {
  const objective = objectives.at(0)?.name;
  if (exists === null) return 'Undecided, best so far';
  if (!exists) return `No stable matching exists; ${optimal ? 'fewest coalitions' : 'best found'}`;
  if (!objective || !optimal) return 'Found by search';
  return objective === 'placed' ? 'Most people placed' : `Best for ${objective}`;
}

/** The answer and, where none is stable, the reason. */
export function solutionSentences(outcome: SolveOutcome): string[] {
  const { exists, objectives, judgement } = outcome;
  const mayBeLarger = exists && objectives.length === 0 && hasTies(judgement.market);
  return [
    solutionSentence(outcome),
    ...(mayBeLarger ? [SIZES_MAY_DIFFER] : []),
    ...(outcome.blame ? [blameSentence(outcome.judgement.market, outcome.blame)] : []),
  ];
}
