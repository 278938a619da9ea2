// Sentences and short marks on what an applicant or a job got.
import type { ApplicantId, GroupId, JobId, PersonId } from '../../model/market/ids';
import { isCouple, membersOf, NONE, type Market } from '../../model/market/market';
import type { Rules } from '../../model/market/rule-columns';
import {
  closedWith,
  fullGroupsOf,
  hasClosed,
  holdsFixedPlace,
  isAtFixedPlace,
  peopleIn,
  roomIn,
  unitSize,
  type Unit,
} from '../../model/market/rule-standing';
import { jobsOfGroup } from '../../model/market/rules';
import { holdersOf, vacanciesOf, type Judgement } from '../../model/market/stability';
import { areAllEqual, contractStanding, heldStanding, holdsUnderStar } from '../../model/market/standing';
import type { Subject } from '../../model/market/subject';
import { brokenSentence, unitText } from '../../model/words/broken-rules';
import { peopleText } from '../../model/words/coalitions';
import { capitalized, capped, count, figure, indented, listed } from '../../model/words/english';
import { agreeing, applicantText, areLong, heldJobNames, heldText, jobText, personText } from '../../model/words/names';
import { standingText } from './ties';

const UNDER_STAR = 'under *';

/** Which of its options an applicant holds: "2nd", "joint 2nd", "under *", "fixed", "unlisted", or nothing when unmatched. */
export function applicantChoice(judgement: Judgement, applicant: ApplicantId): string | undefined {
  if (judgement.heldOption[applicant] === NONE) return undefined;
  if (holdsFixedPlace(judgement, applicant)) return 'fixed';
  if (holdsUnderStar(judgement, applicant)) return UNDER_STAR;
  const standing = heldStanding(judgement, applicant);
  return standing ? standingText(standing) : 'unlisted';
}

/** Where a person stands on their job's list: "2nd", "fixed", "unlisted", or nothing when unmatched. */
export function jobChoice(judgement: Judgement, person: PersonId): string | undefined {
  const { market, matching, heldContract } = judgement;
  if (matching[person] === NONE) return undefined;
  if (isAtFixedPlace(judgement, person)) return 'fixed';
  return heldContract[person] === NONE ? 'unlisted' : standingText(contractStanding(market, heldContract[person]));
}

function choiceOf(owner: string, choice: string | undefined): string {
  return ownChoice(`${owner}'s`, choice);
}

/** As `choiceOf`, with "their" or "its" for the owner. */
export function ownChoice(whose: string, choice: string | undefined): string {
  if (choice === UNDER_STAR) return `not one of ${whose} choices but a job under *`;
  if (choice === 'fixed') return 'there by agreement';
  return choice === 'unlisted' ? `not on ${whose} list` : `${whose} ${choice} choice`;
}

/** "Joint 1st" says nothing where that is everyone's rank. */
function isRankTold(judgement: Judgement, person: PersonId): boolean {
  return !areAllEqual(judgement.market) || judgement.heldContract[person] === NONE;
}

export function agreedSentence({ market }: Judgement, applicant: ApplicantId): string {
  const place = heldText(market, (market.rules as Rules).fixedJobs, applicant);
  const what = isCouple(market, applicant)
    ? `The places of ${applicantText(market, applicant)} were`
    : `The place of ${applicantText(market, applicant)} was`;
  return `${what} agreed beforehand: ${place}.`;
}

/** Of a job or group that has no one. */
export function closedSentence(market: Market, unit: Unit): string {
  const subject = unitText(market, unit.side, unit.index);
  const least = count(unitSize(market, unit).minimum, 'person', 'people');
  return `${unit.side === 'job' ? subject : capitalized(subject)} does not run: it would need at least ${least}.`;
}

function hasLongNames({ market, matching }: Judgement, applicant: ApplicantId): boolean {
  const jobs = heldJobNames(market, matching, applicant).filter((job) => job !== null);
  return areLong(market, market.applicantNames[applicant], ...jobs);
}

function outcomeWithPronouns(judgement: Judgement, applicant: ApplicantId, choice: string): string[] {
  const { market, matching } = judgement;
  const [who, members] = [applicantText(market, applicant), membersOf(market, applicant)];
  const standing = (person: PersonId): string => ownChoice("the job's", jobChoice(judgement, person));
  if (members.length === 1)
    return [
      `${who} is matched with ${heldText(market, matching, applicant)}, ${ownChoice('their', choice)}.`,
      ...(isRankTold(judgement, members[0]) ? [`${who} is ${standing(members[0])}.`] : []),
    ];
  const pair = choice === 'unlisted' ? 'a pair that is not on their list' : ownChoice('their', choice);
  return [
    `${who} ${agreeing(market, applicant, 'is', 'are')} matched with ${pair}.`,
    ...members.map((person) =>
      matching[person] === NONE
        ? `${personText(market, person)} is unmatched.`
        : `${personText(market, person)} is at ${jobText(market, matching[person])}${isRankTold(judgement, person) ? `, and is ${standing(person)}` : ''}.`,
    ),
  ];
}

/** What an applicant got, and which choice that is for each side. */
export function applicantOutcome(judgement: Judgement, applicant: ApplicantId): string[] {
  const { market, matching } = judgement;
  const who = applicantText(market, applicant);
  const choice = applicantChoice(judgement, applicant);
  const is = agreeing(market, applicant, 'is', 'are');
  if (holdsFixedPlace(judgement, applicant)) return [agreedSentence(judgement, applicant)];
  if (!choice) return [`${who} ${is} unmatched.`];
  if (hasLongNames(judgement, applicant)) return outcomeWithPronouns(judgement, applicant, choice);
  const jobSides = membersOf(market, applicant).flatMap((person) => {
    if (!isRankTold(judgement, person)) return [];
    const name = personText(market, person);
    if (matching[person] === NONE) return `${name} is unmatched.`;
    return `${name} is ${choiceOf(jobText(market, matching[person]), jobChoice(judgement, person))}.`;
  });
  return [`${who} is matched with ${heldText(market, matching, applicant)}, ${choiceOf(who, choice)}.`, ...jobSides];
}

const HOLDERS_SHOWN = 20;

/** Whom a job got, and which choice that is for each side. */
export function jobOutcome(judgement: Judgement, job: JobId): string[] {
  const { market } = judgement;
  const where = jobText(market, job);
  if (market.positions[job] === 0) return [`${where} has no positions.`];
  const holders = holdersOf(judgement, job);
  const closed = closedWith(judgement, job);
  if (closed) return [...(closed.side === 'group' ? [`${where} is closed.`] : []), closedSentence(market, closed)];
  const vacancies = vacanciesOf(judgement, job);
  const full = (vacancies > 0 ? fullGroupsOf(judgement, job) : []).map(
    (group) => `Its ${unitText(market, 'group', group)} is full.`,
  );
  if (holders.length === 0) return [`${where} is vacant.`, ...full];
  const left = vacancies > 0 ? `, and has ${count(vacancies, 'vacant position')}` : '';
  const sides = holders.slice(0, HOLDERS_SHOWN).map((person) => {
    const applicant = market.applicantOfPerson[person];
    if (isAtFixedPlace(judgement, person)) return `The place of ${personText(market, person)} was agreed beforehand.`;
    if (!isRankTold(judgement, person)) {
      const [what, whose] = isCouple(market, applicant) ? ['the pair', "the couple's"] : ['it', 'their'];
      return `For ${personText(market, person)}, ${what} is ${ownChoice(whose, applicantChoice(judgement, applicant))}.`;
    }
    if (hasLongNames(judgement, applicant)) {
      const [what, whose] = isCouple(market, applicant) ? ['the pair', "the couple's"] : ['it', 'their'];
      return `${personText(market, person)} is ${ownChoice('its', jobChoice(judgement, person))}; ${what} is ${ownChoice(whose, applicantChoice(judgement, applicant))}.`;
    }
    const held = heldText(market, judgement.matching, applicant);
    const theirs = choiceOf(applicantText(market, applicant), applicantChoice(judgement, applicant));
    return `${personText(market, person)} is ${choiceOf(where, jobChoice(judgement, person))}; ${held} is ${theirs}.`;
  });
  if (holders.length > HOLDERS_SHOWN) sides.push(`And ${count(holders.length - HOLDERS_SHOWN, 'more', 'more')}.`);
  return [`${where} is matched with ${peopleText(market, holders)}${left}.`, ...full, ...sides];
}

/** "3 of 4", "3 people" without a cap, or "closed". */
export function groupMark(judgement: Judgement, index: GroupId): string {
  const group = { side: 'group', index } as const;
  const [load, { positions }] = [peopleIn(judgement, group), unitSize(judgement.market, group)];
  if (hasClosed(judgement, group)) return 'closed';
  return positions === Infinity ? count(load, 'person', 'people') : `${figure(load)} of ${figure(positions)}`;
}

/** A group's load, and an indented line for each of its jobs. */
export function groupOutcome(judgement: Judgement, index: GroupId): string[] {
  const { market } = judgement;
  const group = { side: 'group', index } as const;
  const room = roomIn(judgement, index);
  const left =
    room === Infinity || room < 0 ? '' : room === 0 ? ', and is full' : `, and room for ${figure(room)} more`;
  const load = `${capitalized(unitText(market, 'group', index))} has ${count(peopleIn(judgement, group), 'person', 'people')}${left}.`;
  const line = (job: JobId): string => `${jobText(market, job)}: ${jobMark(judgement, job)}`;
  return [
    hasClosed(judgement, group) ? closedSentence(market, group) : load,
    ...brokenLines(judgement, group),
    ...indented(capped(jobsOfGroup(market.rules as Rules, index), line, HOLDERS_SHOWN)),
  ];
}

/** The rules of one job, group or applicant that the matching breaks. */
export function brokenLines(judgement: Judgement, { side, index }: Unit | Subject): string[] {
  return (judgement.keeping?.broken ?? [])
    .filter((rule) => rule.side === side && rule.index === index)
    .map((rule) => brokenSentence(judgement, rule));
}

/** The few words that mark what an applicant got. */
export function applicantMark(judgement: Judgement, applicant: ApplicantId): string {
  const choice = applicantChoice(judgement, applicant);
  return choice ? `${heldText(judgement.market, judgement.matching, applicant)} · ${choice}` : 'unmatched';
}

export function jobMark(judgement: Judgement, job: JobId): string {
  const names = holdersOf(judgement, job).map((person) => personText(judgement.market, person));
  const vacancies = vacanciesOf(judgement, job);
  if (closedWith(judgement, job)) return 'closed';
  if (names.length === 0) return vacancies === 0 ? 'no positions' : 'vacant';
  return listed(names, 3) + (vacancies > 0 ? ` · ${vacancies} vacant` : '');
}
