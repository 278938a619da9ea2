// A class of semi-stable matchings and its landmarks, as text and JSON.
import type { JobId, PersonId } from '../../model/market/ids';
import { couplesOf, type Matching, NONE, range } from '../../model/market/market';
import { movesBetween } from '../../model/market/moves';
import { judge, type Judgement, vacanciesOf } from '../../model/market/stability';
import { peopleText } from '../../model/words/coalitions';
import { capped, figure, indented, listed } from '../../model/words/english';
import { applicantText, heldText, jobText } from '../../model/words/names';
import { joinAndMeet, Lattice } from '../../paper/theory/lattice';
import { type ClassJson, judgementJson } from '../json';
import { moveLine, movesSummary } from '../moves';
import { verdictLine } from '../verdict';

function unmatchedIn({ matching }: Judgement): PersonId[] {
  return range(0, matching.length).filter((person) => matching[person] === NONE);
}

function unfilledIn(judgement: Judgement): JobId[] {
  return range(0, judgement.market.jobNames.length).filter((job) => vacanciesOf(judgement, job) > 0);
}

/** What all matchings of a class have in common (Theorem 5.1). */
export function classLines(member: Judgement): string[] {
  const { market, matching } = member;
  const couples = couplesOf(market).map(
    (couple) => `${applicantText(market, couple)} = ${heldText(market, matching, couple)}`,
  );
  const vacancies = unfilledIn(member).map(
    (job) => jobText(market, job) + (market.positions[job] > 1 ? ` (${figure(vacanciesOf(member, job))})` : ''),
  );
  return [
    ...(couples.length > 0 ? [`Couples: ${listed(couples)}.`] : []),
    `Unmatched throughout: ${peopleText(market, unmatchedIn(member)) || 'no one'}.`,
    `Vacant throughout: ${listed(vacancies) || 'no position'}.`,
  ];
}

const TITLES = {
  peopleOptimal: 'Best for people',
  jobOptimal: 'Best for jobs',
  join: "Join, each person's better job of the two",
  meet: "Meet, each person's worse job of the two",
};

type Landmark = keyof typeof TITLES;

/** A class's two ends and, given a second member, the join and meet with it. */
function landmarksOf(member: Judgement, other?: Judgement): Partial<Record<Landmark, Matching>> {
  const lattice = new Lattice(member);
  return {
    peopleOptimal: lattice.optimalFor('people'),
    jobOptimal: lattice.optimalFor('jobs'),
    ...(other && joinAndMeet(member, other)),
  };
}

export function latticeLines(member: Judgement, other?: Judgement): string[] {
  const { market } = member;
  const landmarks = Object.entries(landmarksOf(member, other)).flatMap(([landmark, matching]) => {
    const judgement = judge(market, matching);
    const moves = movesBetween(member, judgement);
    return [
      '',
      `${TITLES[landmark as Landmark]}: ${verdictLine(judgement)}`,
      ...indented([
        `Compared with the given matching, ${movesSummary(moves)}.`,
        ...capped(moves, (move) => moveLine(market, move)),
      ]),
    ];
  });
  return [
    `The given matching: ${verdictLine(member)}`,
    'Its class is the semi-stable matchings that place all couples as it does.',
    ...classLines(member),
    ...landmarks,
  ];
}

export function classJson(member: Judgement): ClassJson {
  const { personNames, jobNames } = member.market;
  return {
    unmatched: unmatchedIn(member).map((person) => personNames[person]),
    vacant: Object.fromEntries(unfilledIn(member).map((job) => [jobNames[job], vacanciesOf(member, job)])),
  };
}

export function latticeJson(member: Judgement, other?: Judgement): object {
  const landmarks = Object.entries(landmarksOf(member, other)).map(
    ([name, matching]) => [name, judgementJson(judge(member.market, matching))] as const,
  );
  return { ...classJson(member), ...Object.fromEntries(landmarks) };
}
