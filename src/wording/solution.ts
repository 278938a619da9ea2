// The answer of the search for a stable matching, as text and JSON.
import type { Move } from '../analysis/moves';
import { type Objective, objectiveValue } from '../exact/objectives';
import type { Solution } from '../exact/solve';
import { couplesOf, type Market, type Matching } from '../market/market';
import type { Judgement } from '../market/stability';
import { count, figure, listed } from './english';
import { judgementJson, type SolvedMatching } from './json';
import { moveLine, movesSummary } from './moves';
import { applicantText } from './names';
import { capped, indented, matchingTable, verdictDetails } from './result';
import { placementLine } from './verdict';

export interface SolveOutcome extends Solution {
  readonly judgement: Judgement;
  readonly objective?: Objective;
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
  placed: ['the most people placed', 'people placed'],
  applicants: ['the least total rank for applicants', "applicants' total rank"],
  jobs: ['the least total rank for jobs', "jobs' total rank"],
};

/** The answer, and how sure it is. */
export function solutionSentence({ exists, optimal, objective, stopped, judgement }: SolveOutcome): string {
  if (exists === null)
    return `Undecided, because ${stopped}. A stable matching may exist; this is the best one so far.`;
  if (!exists) {
    const coalitions = count(judgement.blocking.length, 'blocking coalition');
    const standing = optimal ? 'proven to be the fewest possible' : 'the fewest found, not proven the fewest possible';
    return `No stable matching exists. This semi-stable one has ${coalitions}, ${standing}.`;
  }
  if (!objective) return 'A stable matching exists.';
  const [best, measure] = MEASURES[objective];
  const value = figure(objectiveValue(judgement, objective));
  if (optimal) return `A stable matching exists. Of all stable matchings, this has ${best}: ${value}.`;
  return `A stable matching exists. This one (${measure}: ${value}) is not proven best, because ${stopped}.`;
}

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
  objective,
  blame,
  moves,
  stopped,
}: SolveOutcome): SolvedMatching {
  const { applicantNames } = judgement.market;
  return {
    exists,
    optimal,
    ...judgementJson(judgement),
    ...(objective && exists && { objective: { name: objective, value: objectiveValue(judgement, objective) } }),
    ...(blame && { blame: { couples: blame.couples.map((couple) => applicantNames[couple]), minimal: blame.minimal } }),
    moved: moves.map(({ applicant, from, to }) => ({
      applicant: applicantNames[applicant],
      from: [...from],
      to: [...to],
    })),
    ...(stopped && { stopped }),
  };
}

export function solutionLabel({ exists, optimal, objective }: SolveOutcome): string {
  if (exists === null) return 'Undecided, best so far';
  if (!exists) return `No stable matching exists; ${optimal ? 'fewest coalitions' : 'best found'}`;
  if (!objective || !optimal) return 'Found by search';
  return objective === 'placed' ? 'Most people placed' : `Best for ${objective}`;
}

/** The answer and, where none is stable, the reason. */
export function solutionSentences(outcome: SolveOutcome): string[] {
  return [
    solutionSentence(outcome),
    ...(outcome.blame ? [blameSentence(outcome.judgement.market, outcome.blame)] : []),
  ];
}
