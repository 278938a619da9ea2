// The result of a search for a lie, as text and JSON.
import { classKey } from '../analysis/lattice';
import { type ListEntry, trueList } from '../analysis/lies';
import type { Manipulation } from '../analysis/manipulate';
import { movesBetween } from '../analysis/moves';
import { hasCouples, isCouple, type Market } from '../market/market';
import { holdersOf, judge, type Judgement } from '../market/stability';
import type { Subject } from '../market/subject';
import { peopleText } from './coalitions';
import { count } from './english';
import { assignmentJson } from './json';
import { moveLine, movesSummary } from './moves';
import { heldText, jobNameOrNull, jobsText, subjectText } from './names';
import { capped, indented } from './result';
import { tableLines } from './table';

export interface ManipulationOutcome extends Manipulation {
  readonly subject: Subject;
  readonly honest: Judgement;
  readonly stopped?: string;
}

function entryNames(market: Market, { side, index }: Subject, entry: ListEntry): (string | null)[] {
  if (side === 'job') return [market.personNames[entry[0]]];
  return entry.slice(0, isCouple(market, index) ? 2 : 1).map((job) => jobNameOrNull(market, job));
}

const COVERED = {
  near: 'They include every list that is one change from the true one.',
  own: 'They include every order of every part of the true list, but not every list with other entries.',
};

function movesCouples({ honest: { market, matching }, lie }: ManipulationOutcome): boolean | undefined {
  return lie && classKey(market, lie.matching) !== classKey(market, matching);
}

export function manipulationLines(outcome: ManipulationOutcome): string[] {
  const { subject, honest, lie, covered, tried, stopped } = outcome;
  const { market } = honest;
  const who = subjectText(market, subject);
  if (covered === 'needless')
    return [`${who} cannot gain by lying: the truth gives the best that the other side's lists allow.`];
  if (covered === 'all')
    return [`${who} cannot gain by lying: none of the ${count(tried, 'list')} that could matter does better.`];
  if (!lie) {
    const why = `Undecided, because ${stopped ?? 'the limit was reached'}: none of the ${count(tried, 'list')} tried lets ${who} gain.`;
    return [why, ...(covered ? [COVERED[covered]] : [])];
  }
  const lying = judge(market, lie.matching);
  const row = (label: string, list: readonly ListEntry[], judgement: Judgement): string[] => [
    label,
    subject.side === 'job'
      ? peopleText(market, holdersOf(judgement, subject.index)) || 'no one'
      : heldText(market, judgement.matching, subject.index),
    list.map((entry) => jobsText(entryNames(market, subject, entry))).join(' > '),
  ];
  const moves = movesBetween(honest, lying);
  return [
    `${who} can gain by lying to the PI-Algorithm.`,
    '',
    ...tableLines(['', 'Gets', 'List'], [row('Truth', trueList(market, subject), honest), row('Lie', lie.list, lying)]),
    '',
    `With the lie, ${movesSummary(moves)}:`,
    ...indented(capped(moves, (move) => moveLine(market, move))),
    ...(!hasCouples(market) ? [] : [`The couples' placements ${movesCouples(outcome) ? 'change' : 'stay the same'}.`]),
  ];
}

export function manipulationJson(outcome: ManipulationOutcome): object {
  const { subject, honest, lie, profitable, tried, covered, stopped } = outcome;
  const { market } = honest;
  const list = lie?.list
    .map((entry) => entryNames(market, subject, entry))
    .map((names) => (names.length === 1 ? names[0] : names));
  return {
    profitable,
    list: list ?? null,
    truthful: assignmentJson(market, honest.matching),
    lying: lie && assignmentJson(market, lie.matching),
    couplesMoved: movesCouples(outcome),
    tried,
    covered,
    stopped,
  };
}
