// Who moves from an earlier result, in words and JSON. People are counted, where other comparisons count applicants.
import { isMoved, NEWCOMER, type EarlierResult } from '../model/market/earlier';
import type { PersonId } from '../model/market/ids';
import { membersOf } from '../model/market/market';
import { movesSince, type Move } from '../model/market/moves';
import type { Judgement } from '../model/market/stability';
import { count, figure, indented, listed } from '../model/words/english';
import { applicantText, jobsText, nameText, personText } from '../model/words/names';
import type { SolvedMatching } from './json';

const MOST_NAMED = 5;

type Change = NonNullable<SolvedMatching['moved'][number]['change']>;

const CHANGES: Readonly<Record<Change, string>> = {
  better: 'better off',
  worse: 'worse off',
  equal: 'as well off',
  unranked: 'from a place that is no longer on their list',
};

function changeOf({ effect, to, wasUnlisted }: Move): Change {
  if (wasUnlisted) return to.every((job) => job === null) ? 'worse' : 'unranked';
  return effect === 'gains' ? 'better' : effect === 'loses' ? 'worse' : 'equal';
}

function moversOf({ market, matching }: Judgement, earlier: EarlierResult, { applicant }: Move): PersonId[] {
  return membersOf(market, applicant).filter((person) => isMoved(earlier.jobs, person, matching[person]));
}

/** "3 people move (2 better off, 1 worse off)" */
export function moversSummary(judgement: Judgement, earlier: EarlierResult, moves: readonly Move[]): string {
  if (moves.length === 0) return 'no one moves';
  const people = (some: readonly Move[]): number =>
    some.reduce((sum, move) => sum + moversOf(judgement, earlier, move).length, 0);
  const shares = Object.entries(CHANGES).flatMap(([change, words]) => {
    const share = people(moves.filter((move) => changeOf(move) === change));
    return share === 0 ? [] : `${figure(share)} ${words}`;
  });
  return `${count(people(moves), 'person moves', 'people move')} (${shares.join(', ')})`;
}

export function moverLine({ market }: Judgement, move: Move): string {
  const places = `${jobsText(move.from)} → ${jobsText(move.to)}`;
  return `${applicantText(market, move.applicant)}: ${places}, ${CHANGES[changeOf(move)]}`;
}

function newcomersOf({ jobs }: EarlierResult): PersonId[] {
  return [...jobs.keys()].filter((person) => jobs[person] === NEWCOMER);
}

/** Naming both lets the organiser see a name that was only respelled. */
export function uncountedSentences({ market }: Judgement, earlier: EarlierResult): string[] {
  const newcomers = newcomersOf(earlier).map((person) => personText(market, person));
  const groups: [string, readonly string[]][] = [
    ['Gone since, and not counted', earlier.gonePeople.map(nameText)],
    ['New since, and not counted', newcomers],
    ['No longer a job', earlier.goneJobs.map(nameText)],
  ];
  const uncounted = groups.flatMap(([lead, names]) =>
    names.length === 0 ? [] : `${lead}: ${listed(names, MOST_NAMED)}.`,
  );
  return [...uncounted, ...(earlier.remarks ?? [])];
}

export function moverJson(
  judgement: Judgement,
  earlier: EarlierResult,
  move: Move,
): { people: string[]; change: Change } {
  const people = moversOf(judgement, earlier, move).map((person) => judgement.market.personNames[person]);
  return { people, change: changeOf(move) };
}

export function uncountedJson(
  { market }: Judgement,
  earlier: EarlierResult,
): Pick<SolvedMatching, 'gone' | 'newcomers'> {
  return { gone: [...earlier.gonePeople], newcomers: newcomersOf(earlier).map((person) => market.personNames[person]) };
}

export function moversSentence(judgement: Judgement, earlier: EarlierResult, moves: readonly Move[]): string {
  return `Compared with the earlier result, ${moversSummary(judgement, earlier, moves)}.`;
}

/** Each of them must be told, so none is left out. */
export function moversLines(judgement: Judgement, earlier: EarlierResult): string[] {
  const moves = movesSince(earlier, judgement);
  return [
    moversSentence(judgement, earlier, moves),
    ...indented(moves.map((move) => moverLine(judgement, move))),
    ...uncountedSentences(judgement, earlier),
  ];
}

/** How a result differs from an earlier one, for a view. Plain JSON. */
export interface Changes {
  readonly summary: string;
  readonly moves: readonly Move[];
  readonly remarks: readonly string[];
}

/** So that the rows agree with the summary, in which to leave a job that is off one's list is no gain. */
const EFFECTS = { better: 'gains', worse: 'loses', equal: 'moves', unranked: 'moves' } as const;

export function changesSince(judgement: Judgement, earlier: EarlierResult): Changes {
  const moves = movesSince(earlier, judgement);
  return {
    summary: moversSummary(judgement, earlier, moves),
    moves: moves.map((move) => ({ ...move, effect: EFFECTS[changeOf(move)] })),
    remarks: uncountedSentences(judgement, earlier),
  };
}
