// Sentences on why an applicant does not have an option.
import type { OptionId } from '../../model/market/ids';
import { halvesOf, NONE, type Market } from '../../model/market/market';
import { holdersOf, isPreferred, type Judgement } from '../../model/market/stability';
import { afterLottery, contractStanding, equalsHeld } from '../../model/market/standing';
import { coalitionSentence, peopleText, unacceptableSentence, whyJobsAgree } from '../../model/words/coalitions';
import { figure } from '../../model/words/english';
import { agreeing, applicantText, jobText, optionText, personText } from '../../model/words/names';
import type { PiTrace } from '../../paper/algorithms/pi-trace';
import { explainOption, type Answer, type History, type Miss } from './explain';
import { settledSentence, settlerOf, standingText, type Origin, type Settler } from './ties';

/** What settled it, if the option was lost to equals alone. */
export function missSettler(
  { heldContract }: Judgement,
  { reason, answers }: Miss,
  origin: Origin,
): Settler | undefined {
  const refusals = answers.filter(({ answer }) => answer !== 'takes');
  if (reason !== 'full' || !refusals.every(({ isTie }) => isTie)) return undefined;
  const followsWinners = ({ job, contract, equals }: Answer): boolean =>
    equals.every(
      (equal) => heldContract[equal] < contract || answers.some((own) => own.job === job && own.person === equal),
    );
  return settlerOf(origin, refusals.some(followsWinners));
}

/** Why an applicant does not have an option that it prefers. */
export function missSentence(judgement: Judgement, miss: Miss, origin: Origin): string {
  const { market } = judgement;
  const { option, reason, answers, history } = miss;
  if (reason === 'blocking')
    return `This is a blocking coalition: ${whyJobsAgree(judgement, option)}.${historySentence(market, history)}`;
  const refusals = new Set(
    answers.filter(({ answer }) => answer !== 'takes').map((each) => refusalClause(market, each, answers, origin)),
  );
  const willing = answers.find(({ answer }) => answer === 'takes');
  const verb = willing && judgement.matching[willing.person] === willing.job ? 'keep' : 'take';
  const lead =
    willing &&
    `${jobText(market, willing.job)} would ${verb} ${personText(market, willing.person)}, but the partner's half fails: `;
  const settler = missSettler(judgement, miss, origin);
  return `${lead ?? ''}${[...refusals].join('; ')}.${settler ? ` ${settledSentence(origin, settler)}` : ''}`;
}

function refusalClause(
  market: Market,
  { answer, person, job, contract, ahead, equals }: Answer,
  answers: readonly Answer[],
  { lottery }: Origin,
): string {
  const [who, where] = [personText(market, person), jobText(market, job)];
  if (answer === 'unranked') return `${where} does not rank ${who}`;
  if (answer === 'no-room') return `${where} has ${market.positions[job] === 0 ? 'no positions' : 'only one position'}`;
  const standing = `${who} is ${standingText(contractStanding(afterLottery({ market }).market, contract))} on its list${lottery ? ' after the lottery' : ''}`;
  const withPartner = answers.some((other) => other.job === job && ahead.includes(other.person));
  const better = ahead.slice(0, ahead.length - equals.length);
  const groups = [
    ...(better.length > 0 ? [`${peopleText(market, better)}, whom it prefers`] : []),
    ...(equals.length > 0 ? [`${peopleText(market, equals)}, whom it ranks equally`] : []),
  ];
  return `${where} ${withPartner ? 'would be' : 'is'} full with ${groups.join(', and with ')} (${standing})`;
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
  const has = `${who} ${agreeing(market, applicant, 'has', 'have')}`;
  if (!market.effective[option]) return `Unacceptable. ${unacceptableSentence(market, option)}.`;
  if (judgement.heldOption[applicant] === option) return `Held. ${has} ${optionText(market, option)}.`;
  if (isPreferred(judgement, option)) {
    const miss = explainOption(judgement, option, trace);
    if (miss.reason !== 'blocking') return `Out of reach. ${missSentence(judgement, miss, { trace })}`;
    return `Blocking. ${coalitionSentence(judgement, option)}.${historySentence(market, miss.history)}`;
  }
  const jobs = new Set(halvesOf(market, option).flatMap(({ job }) => (job === NONE ? [] : [job])));
  const fillers = [...jobs].map((job) => {
    const holders = holdersOf(judgement, job);
    return `${jobText(market, job)} ${holders.length === 0 ? 'is vacant' : `has ${peopleText(market, holders)}`}`;
  });
  const held = equalsHeld(judgement, option) ? 'an equally good' : 'a better';
  return `Not needed: ${has} ${held} choice. ${fillers.join('; ')}.`;
}
