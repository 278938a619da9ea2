// Sentences on why an applicant does not have an option.
import type { PiTrace } from '../algorithms/pi-trace';
import { type Answer, explainOption, type History, type Miss } from '../analysis/explain';
import type { OptionId } from '../market/ids';
import { halvesOf, type Market, NONE } from '../market/market';
import { contractRank } from '../market/ranks';
import { holdersOf, isPreferred, type Judgement } from '../market/stability';
import { coalitionSentence, peopleText, unacceptableSentence, whyJobsAgree } from './coalitions';
import { figure, ordinal } from './english';
import { applicantText, jobText, optionText, personText } from './names';

/** Why an applicant does not have an option that it prefers. */
export function missSentence(judgement: Judgement, { option, reason, answers, history }: Miss): string {
  const { market } = judgement;
  if (reason === 'blocking')
    return `This is a blocking coalition: ${whyJobsAgree(judgement, option)}.${historySentence(market, history)}`;
  const refusals = new Set(
    answers.filter(({ answer }) => answer !== 'takes').map((each) => refusalClause(market, each, answers)),
  );
  const willing = answers.find(({ answer }) => answer === 'takes');
  const verb = willing && judgement.matching[willing.person] === willing.job ? 'keep' : 'take';
  const lead =
    willing &&
    `${jobText(market, willing.job)} would ${verb} ${personText(market, willing.person)}, but the partner's half fails: `;
  return `${lead ?? ''}${[...refusals].join('; ')}.`;
}

function refusalClause(
  market: Market,
  { answer, person, job, contract, ahead }: Answer,
  answers: readonly Answer[],
): string {
  const [who, where] = [personText(market, person), jobText(market, job)];
  if (answer === 'unranked') return `${where} does not rank ${who}`;
  if (answer === 'no-room') return `${where} has ${market.positions[job] === 0 ? 'no positions' : 'only one position'}`;
  const standing = `${who} is ${ordinal(contractRank(market, contract))} on its list`;
  const withPartner = answers.some((other) => other.job === job && ahead.includes(other.person));
  return `${where} ${withPartner ? 'would be' : 'is'} full with ${peopleText(market, ahead)}, whom it prefers (${standing})`;
}

function historySentence(market: Market, history?: History): string {
  if (!history) return '';
  const where = jobText(market, history.job);
  if (history.cause === 'released') {
    return ` Before round ${figure(history.round)}, stage two released ${where} for a single, which deleted this option.`;
  }
  const waitedFor = personText(market, history.person);
  return ` From round ${figure(history.round)} on, ${where} kept a position for ${waitedFor}, who could not come because the other half of their pair was never chosen.`;
}

/** Whether an option is held, blocking or unacceptable, or else who fills its jobs. */
export function optionOutcome(judgement: Judgement, option: OptionId, trace?: PiTrace): string {
  const { market } = judgement;
  const applicant = market.applicantOfOption[option];
  const who = applicantText(market, applicant);
  if (!market.effective[option]) return `Unacceptable. ${unacceptableSentence(market, option)}.`;
  if (judgement.heldOption[applicant] === option) return `Held. ${who} has ${optionText(market, option)}.`;
  if (isPreferred(judgement, option)) {
    const miss = explainOption(judgement, option, trace);
    if (miss.reason !== 'blocking') return `Out of reach. ${missSentence(judgement, miss)}`;
    return `Blocking. ${coalitionSentence(judgement, option)}.${historySentence(market, miss.history)}`;
  }
  const jobs = new Set(halvesOf(market, option).flatMap(({ job }) => (job === NONE ? [] : [job])));
  const fillers = [...jobs].map((job) => {
    const holders = holdersOf(judgement, job);
    return `${jobText(market, job)} ${holders.length === 0 ? 'is vacant' : `has ${peopleText(market, holders)}`}`;
  });
  return `Not needed: ${who} has a better choice. ${fillers.join('; ')}.`;
}
