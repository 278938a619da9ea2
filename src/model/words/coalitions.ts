// Sentences on blocking coalitions, unacceptable options and irrational matches.
import type { OptionId, PersonId } from '../market/ids';
import { halvesOf, NONE, partnerOf, sharesJob, type Half, type Market } from '../market/market';
import { prefersContract } from '../market/ranks';
import { fullGroupsOf, groupHolders } from '../market/rule-standing';
import { holdersOf, vacanciesOf, type Breach, type Judgement } from '../market/stability';
import { unlistedStanding } from '../market/standing';
import { unitText } from './broken-rules';
import { listed } from './english';
import { agreeing, applicantText, heldText, jobText, optionText, personText } from './names';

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
  const staying = sharesJob(market, option) ? halves.map(({ person }) => person) : [];
  return halves.map((half) => whyJobTakes(judgement, half, staying)).join(', and ');
}

function whyJobTakes(judgement: Judgement, { person, job }: Half, staying: readonly PersonId[]): string {
  const { market, matching } = judgement;
  const [who, where] = [personText(market, person), jobText(market, job)];
  if (matching[person] === job) return `${who} stays at ${where}`;
  const full = fullGroupsOf(judgement, job);
  const ranking = market.rules?.rankingGroup[job] ?? NONE;
  // Under a cap that is reached, a vacancy does not count.
  if (vacanciesOf(judgement, job) <= 0 || full.some((group) => group !== ranking)) {
    const others = holdersOf(judgement, job).filter((holder) => !staying.includes(holder));
    return `${where} prefers ${who} to ${peopleText(market, others.slice(-1))}`;
  }
  const vacancy = market.positions[job] === 1 ? `${where} is vacant` : `${where} has a vacant position`;
  const holders = full.length > 0 ? groupHolders(judgement, ranking) : [];
  const last = holders.at(-1);
  if (last === undefined || holders.some((holder) => holder === person || holder === partnerOf(market, person)))
    return vacancy;
  return `${vacancy} and ${unitText(market, 'group', ranking)} prefers ${who} to ${personText(market, last)}`;
}

function whyJobTakesBoth(judgement: Judgement, halves: readonly Half[]): string {
  const { market, heldContract } = judgement;
  const [higher, lower] = halves.toSorted((one, other) => one.contract - other.contract);
  const where = jobText(market, lower.job);
  const vacancies = vacanciesOf(judgement, lower.job);
  if (vacancies >= 2) return `${where} has room for both`;
  const lead = `${where} ${vacancies === 1 ? 'has one vacant position and ' : ''}prefers`;
  const displaced = holdersOf(judgement, lower.job).slice(vacancies - 2);
  const best = heldContract[displaced[0]];
  if (best === NONE || prefersContract(market, lower.contract, best))
    return `${lead} both to ${peopleText(market, displaced)}`;
  // What is left blocks under one of the other two definitions only.
  const [first, last] = displaced.map((person) => personText(market, person));
  if (market.stability === 'bis') return `${lead} both to ${last}, whose partner would leave too`;
  const second = last === undefined ? '' : `, and ${personText(market, lower.person)} to ${last}`;
  return `${lead} ${personText(market, higher.person)} to ${first}${second}`;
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
  const verb = (singular: string, plural: string): string => agreeing(market, breach.applicant, singular, plural);
  const given = `${applicantText(market, breach.applicant)} ${verb('is', 'are')} given ${heldText(market, matching, breach.applicant)}`;
  switch (breach.cause) {
    case 'unlisted':
      if (!unlistedStanding(market, breach.applicant, matching[market.memberStart[breach.applicant]]))
        return `${given} but ${verb('does', 'do')} not rank it`;
      return `${given}, but ${heldText(market, matching, breach.applicant)} does not rank ${applicantText(market, breach.applicant)}`;
    case 'ineffective':
      return `${given}, but ${whyUnacceptable(market, breach.option)}`;
    case 'prefers-half':
      return `${given} but ${verb('ranks', 'rank')} ${optionText(market, breach.option)} higher, so one partner would resign`;
  }
}
