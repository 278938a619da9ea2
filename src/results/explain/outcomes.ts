// Sentences and short marks on what an applicant or a job got.
import type { ApplicantId, JobId, PersonId } from '../../model/market/ids';
import { isCouple, membersOf, NONE } from '../../model/market/market';
import { holdersOf, type Judgement, vacanciesOf } from '../../model/market/stability';
import { contractStanding, heldStanding } from '../../model/market/standing';
import { peopleText } from '../../model/words/coalitions';
import { count, listed } from '../../model/words/english';
import { agreeing, applicantText, areLong, heldJobNames, heldText, jobText, personText } from '../../model/words/names';
import { standingText } from './ties';

/** Which of its options an applicant holds: "2nd", "joint 2nd", "unlisted", or nothing when unmatched. */
export function applicantChoice(judgement: Judgement, applicant: ApplicantId): string | undefined {
  if (judgement.heldOption[applicant] === NONE) return undefined;
  const standing = heldStanding(judgement, applicant);
  return standing ? standingText(standing) : 'unlisted';
}

/** Where a person stands on their job's list: "2nd", "unlisted", or nothing when unmatched. */
export function jobChoice({ market, matching, heldContract }: Judgement, person: PersonId): string | undefined {
  if (matching[person] === NONE) return undefined;
  return heldContract[person] === NONE ? 'unlisted' : standingText(contractStanding(market, heldContract[person]));
}

function choiceOf(owner: string, choice: string | undefined): string {
  return choice === 'unlisted' ? `not on ${owner}'s list` : `${owner}'s ${choice} choice`;
}

/** As `choiceOf`, with "their" or "its" for the owner. */
function ownChoice(whose: string, choice: string | undefined): string {
  return choice === 'unlisted' ? `not on ${whose} list` : `${whose} ${choice} choice`;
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
      `${who} is ${standing(members[0])}.`,
    ];
  const pair = choice === 'unlisted' ? 'a pair that is not on their list' : ownChoice('their', choice);
  return [
    `${who} ${agreeing(market, applicant, 'is', 'are')} matched with ${pair}.`,
    ...members.map((person) =>
      matching[person] === NONE
        ? `${personText(market, person)} is unmatched.`
        : `${personText(market, person)} is at ${jobText(market, matching[person])}, and is ${standing(person)}.`,
    ),
  ];
}

/** What an applicant got, and which choice that is for each side. */
export function applicantOutcome(judgement: Judgement, applicant: ApplicantId): string[] {
  const { market, matching } = judgement;
  const who = applicantText(market, applicant);
  const choice = applicantChoice(judgement, applicant);
  const is = agreeing(market, applicant, 'is', 'are');
  if (!choice) return [`${who} ${is} unmatched.`];
  if (hasLongNames(judgement, applicant)) return outcomeWithPronouns(judgement, applicant, choice);
  const jobSides = membersOf(market, applicant).map((person) => {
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
  if (holders.length === 0) return [`${where} is vacant.`];
  const vacancies = vacanciesOf(judgement, job);
  const left = vacancies > 0 ? `, and has ${count(vacancies, 'vacant position')}` : '';
  const sides = holders.slice(0, HOLDERS_SHOWN).map((person) => {
    const applicant = market.applicantOfPerson[person];
    if (hasLongNames(judgement, applicant)) {
      const [what, whose] = isCouple(market, applicant) ? ['the pair', "the couple's"] : ['it', 'their'];
      return `${personText(market, person)} is ${ownChoice('its', jobChoice(judgement, person))}; ${what} is ${ownChoice(whose, applicantChoice(judgement, applicant))}.`;
    }
    const held = heldText(market, judgement.matching, applicant);
    const theirs = choiceOf(applicantText(market, applicant), applicantChoice(judgement, applicant));
    return `${personText(market, person)} is ${choiceOf(where, jobChoice(judgement, person))}; ${held} is ${theirs}.`;
  });
  if (holders.length > HOLDERS_SHOWN) sides.push(`And ${count(holders.length - HOLDERS_SHOWN, 'more', 'more')}.`);
  return [`${where} is matched with ${peopleText(market, holders)}${left}.`, ...sides];
}

/** The few words that mark what an applicant got. */
export function applicantMark(judgement: Judgement, applicant: ApplicantId): string {
  const choice = applicantChoice(judgement, applicant);
  return choice ? `${heldText(judgement.market, judgement.matching, applicant)} · ${choice}` : 'unmatched';
}

export function jobMark(judgement: Judgement, job: JobId): string {
  const names = holdersOf(judgement, job).map((person) => personText(judgement.market, person));
  const vacancies = vacanciesOf(judgement, job);
  if (names.length === 0) return vacancies === 0 ? 'no positions' : 'vacant';
  return listed(names, 3) + (vacancies > 0 ? ` · ${vacancies} vacant` : '');
}
