// Sentences on blocking coalitions, unacceptable options and irrational matches.
import type { OptionId, PersonId } from '../market/ids';
import { type Half, halvesOf, type Market, NONE, sharesJob } from '../market/market';
import { type Breach, holdersOf, type Judgement, vacanciesOf } from '../market/stability';
import { listed } from './english';
import { applicantText, heldText, jobText, optionText, personText } from './names';

export function peopleText(market: Market, people: readonly PersonId[]): string {
  return listed(people.map((person) => personText(market, person)));
}

/** "c1 would rather have (h1, h2): h1 prefers s1 to s3, and h2 is vacant" */
export function coalitionSentence(judgement: Judgement, option: OptionId): string {
  const { market } = judgement;
  const applicant = applicantText(market, market.applicantOfOption[option]);
  return `${applicant} would rather have ${optionText(market, option)}: ${whyJobsAgree(judgement, option)}`;
}

export function whyJobsAgree(judgement: Judgement, option: OptionId): string {
  const { market, matching } = judgement;
  const halves = halvesOf(market, option).filter(({ job }) => job !== NONE);
  if (sharesJob(market, option) && halves.every(({ person, job }) => matching[person] !== job)) {
    return whyJobTakesBoth(judgement, halves);
  }
  return halves.map((half) => whyJobTakes(judgement, half)).join(', and ');
}

function whyJobTakes(judgement: Judgement, { person, job }: Half): string {
  const { market, matching } = judgement;
  const [who, where] = [personText(market, person), jobText(market, job)];
  if (matching[person] === job) return `${who} stays at ${where}`;
  if (vacanciesOf(judgement, job) === 0) {
    return `${where} prefers ${who} to ${peopleText(market, holdersOf(judgement, job).slice(-1))}`;
  }
  return market.positions[job] === 1 ? `${where} is vacant` : `${where} has a vacant position`;
}

function whyJobTakesBoth(judgement: Judgement, halves: readonly Half[]): string {
  const { market } = judgement;
  const { job } = halves[0];
  const vacancies = vacanciesOf(judgement, job);
  if (vacancies >= 2) return `${jobText(market, job)} has room for both`;
  const displaced = peopleText(market, holdersOf(judgement, job).slice(vacancies - 2));
  return `${jobText(market, job)} ${vacancies === 1 ? 'has one vacant position and ' : ''}prefers both to ${displaced}`;
}

/** Why an option is not effective: which job refuses whom. */
function whyUnacceptable(market: Market, option: OptionId): string {
  const reasons = new Set<string>();
  for (const { person, job, contract } of halvesOf(market, option)) {
    if (job === NONE) continue;
    const where = jobText(market, job);
    if (contract === NONE) reasons.add(`${where} does not rank ${personText(market, person)}`);
    if (market.positions[job] === 0) reasons.add(`${where} has no positions`);
    if (market.positions[job] === 1 && sharesJob(market, option)) reasons.add(`${where} has only one position`);
  }
  return [...reasons].join(', and ');
}

export function unacceptableSentence(market: Market, option: OptionId): string {
  const applicant = applicantText(market, market.applicantOfOption[option]);
  return `${applicant} cannot get ${optionText(market, option)}: ${whyUnacceptable(market, option)}`;
}

export function breachSentence({ market, matching }: Judgement, breach: Breach): string {
  const given = `${applicantText(market, breach.applicant)} is given ${heldText(market, matching, breach.applicant)}`;
  switch (breach.cause) {
    case 'unlisted':
      return `${given} but does not rank it`;
    case 'ineffective':
      return `${given}, but ${whyUnacceptable(market, breach.option)}`;
    case 'prefers-half':
      return `${given} but ranks ${optionText(market, breach.option)} higher, so one partner would resign`;
  }
}
