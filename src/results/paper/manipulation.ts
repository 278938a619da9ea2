// The result of a search for a lie, as text and JSON.
import { hasCouples, isCouple, type Market } from '../../model/market/market';
import { movesBetween } from '../../model/market/moves';
import { holdersOf, judge, type Judgement } from '../../model/market/stability';
import type { Subject } from '../../model/market/subject';
import { assignmentJson } from '../../model/words/assignment';
import { peopleText } from '../../model/words/coalitions';
import { capped, count, indented } from '../../model/words/english';
import { heldText, jobNameOrNull, jobsText, subjectText } from '../../model/words/names';
import { classKey } from '../../paper/theory/lattice';
import { type ListEntry, trueList } from '../../paper/theory/lies';
import type { Manipulation } from '../../paper/theory/manipulate';
import { moveLine, movesSummary } from '../moves';
import { tableLines } from '../table';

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
