// Sentences on why an applicant does not have an option.
import { isFixedApplicant } from '../../model/market/fixed';
import type { OptionId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import { halvesOf, isCouple, NONE, type Market } from '../../model/market/market';
import { closedWith, peopleIn, roomIn, unitSize, type RuleAgainst } from '../../model/market/rule-standing';
import { holdersOf, isPreferred, type Judgement } from '../../model/market/stability';
import { afterLottery, areAllEqual, contractStanding, equalsHeld } from '../../model/market/standing';
import { unitText } from '../../model/words/broken-rules';
import { coalitionSentence, peopleText, unacceptableSentence, whyJobsAgree } from '../../model/words/coalitions';
import { count, figure, listed } from '../../model/words/english';
import { agreeing, applicantText, jobText, optionText, personText } from '../../model/words/names';
import type { PiTrace } from '../../paper/algorithms/pi-trace';
import { isDrawn, type Draw } from './drawn';
import { askingOf, explainOption, type Answer, type History, type Miss, type Rivals } from './explain';
import { agreedSentence, closedSentence } from './outcomes';
import { settledSentence, settlerOf, standingText, type Origin, type Settler } from './ties';

/** What settled it, if the option was lost to equals alone. */
export function missSettler(judgement: Judgement, miss: Miss, origin: Origin): Settler | undefined {
  const { option, reason, answers, rivals } = miss;
  const refusals = answers.filter(({ answer }) => answer !== 'takes');
  // The algorithm has not weighed a group's people against each other.
  const isTie = rivals ? rivals.isTie && !origin.trace : reason === 'full' && refusals.every((each) => each.isTie);
  if (!isTie) return undefined;
  const winners = (rivals ? [rivals] : refusals).flatMap(({ equals }) => equals);
  if (origin.draw && isDrawn(judgement, option, winners, origin.draw)) return 'draw';
  const followsWinners = ({ job, contract, equals }: Answer): boolean =>
    equals.every(
      (equal) =>
        judgement.heldContract[equal] < contract || answers.some((own) => own.job === job && own.person === equal),
    );
  return settlerOf(origin, refusals.some(followsWinners));
}

/** Why an applicant does not have an option that it prefers. */
export function missSentence(
  judgement: Judgement,
  miss: Miss,
  origin: Origin,
  settler = missSettler(judgement, miss, origin),
): string {
  const { market } = judgement;
  const { option, reason, answers, history } = miss;
  if (reason === 'blocking')
    return `This is a blocking coalition: ${whyJobsAgree(judgement, option)}.${historySentence(market, history)}`;
  const settled = settler ? ` ${settledSentence(origin, settler)}` : '';
  if (miss.rule) return ruleSentence(judgement, miss, miss.rule) + settled;
  const refusals = new Set(
    answers.filter(({ answer }) => answer !== 'takes').map((each) => refusalClause(market, each, answers, origin)),
  );
  const willing = answers.find(({ answer }) => answer === 'takes');
  const verb = willing && judgement.matching[willing.person] === willing.job ? 'keep' : 'take';
  const lead =
    willing &&
    `${jobText(market, willing.job)} would ${verb} ${personText(market, willing.person)}, but the partner's half fails: `;
  return `${lead ?? ''}${[...refusals].join('; ')}.${settled}`;
}

function ruleSentence(judgement: Judgement, { option, answers, rivals }: Miss, rule: RuleAgainst): string {
  const { market, matching } = judgement;
  if (!('side' in rule)) {
    if (rule.kind === 'fixed') return agreedSentence(judgement, market.applicantOfOption[option]);
    return 'The matching is short of a minimum, and this move would not mend that.';
  }
  if (rule.kind === 'closed') return closedSentence(market, rule);
  const jobs = listed([...new Set(answers.map(({ job }) => jobText(market, job)))]);
  const single = isCouple(market, market.applicantOfOption[option]) ? undefined : personText(market, answers[0].person);
  const lead = single ? `${jobs} would take ${single}` : `${jobs} would agree`;
  const [unit, { minimum, positions }] = [unitText(market, rule.side, rule.index), unitSize(market, rule)];
  if (rule.kind === 'held-back')
    return `${lead}, but ${unit} needs ${single ?? 'one or both of them'} for its minimum of ${figure(minimum)}.`;
  if (rule.kind === 'no-room') {
    const isInside = answers.some(({ person }) =>
      limitsOf(market)?.groupsOfJob[matching[person]]?.includes(rule.index),
    );
    const load = `${figure(peopleIn(judgement, rule))} of ${count(positions, 'position')} filled`;
    const room = roomIn(judgement, rule.index) > 0 ? 'no room for both' : 'no room';
    return `${lead}, but only by filling a vacancy, and ${unit} has ${room} (${load}${isInside ? '; someone who would leave still counts' : ''}).`;
  }
  const asking = askingOf(market, answers, rule.index).length;
  if (positions < asking) return `${lead}, but ${unit} has ${positions === 0 ? 'no positions' : 'only one position'}.`;
  const crowd = rivalsText(market, rivals as Rivals, asking === 2 ? ' to one of them' : '');
  return `${lead}, but ${unit} ${asking === 2 ? 'has no room for both' : 'is full'} with ${crowd}.`;
}

/** `than` says with whom they are compared, where that could be either partner. */
function rivalsText(market: Market, { fixed, ahead, equals }: Rivals, than = ''): string {
  const parts = [
    [fixed, `whose ${fixed.length === 1 ? 'place was' : 'places were'} agreed beforehand`],
    [ahead.slice(0, ahead.length - equals.length), `whom it prefers${than}`],
    [equals, `whom it ranks equally${than}`],
  ] as const;
  return parts
    .filter(([people]) => people.length > 0)
    .map(([people, which]) => `${peopleText(market, people)}, ${which}`)
    .join(', and with ');
}

function refusalClause(
  market: Market,
  { answer, person, job, contract, ...rivals }: Answer,
  answers: readonly Answer[],
  { lottery }: Origin,
): string {
  const [who, where] = [personText(market, person), jobText(market, job)];
  if (answer === 'unranked') return `${where} does not rank ${who}`;
  if (answer === 'no-room') return `${where} has ${market.positions[job] === 0 ? 'no positions' : 'only one position'}`;
  const standing = `${who} is ${standingText(contractStanding(afterLottery({ market }).market, contract))} on its list${lottery ? ' after the lottery' : ''}`;
  const withPartner = answers.some((other) => other.job === job && rivals.ahead.includes(other.person));
  const tellsRank = rivals.ahead.length > 0 && (lottery !== undefined || !areAllEqual(afterLottery({ market }).market));
  return `${where} ${withPartner ? 'would be' : 'is'} full with ${rivalsText(market, rivals)}${tellsRank ? ` (${standing})` : ''}`;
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
export function optionOutcome(judgement: Judgement, option: OptionId, trace?: PiTrace, draw?: Draw): string {
  const { market } = judgement;
  const applicant = market.applicantOfOption[option];
  const who = applicantText(market, applicant);
  const has = `${who} ${agreeing(market, applicant, 'has', 'have')}`;
  if (isFixedApplicant(market, applicant)) return `Does not count. ${agreedSentence(judgement, applicant)}`;
  if (!market.effective[option]) return `Unacceptable. ${unacceptableSentence(market, option)}.`;
  if (judgement.heldOption[applicant] === option) return `Held. ${has} ${optionText(market, option)}.`;
  if (isPreferred(judgement, option)) {
    const miss = explainOption(judgement, option, trace);
    if (miss.reason !== 'blocking') return `Out of reach. ${missSentence(judgement, miss, { trace, draw })}`;
    return `Blocking. ${coalitionSentence(judgement, option)}.${historySentence(market, miss.history)}`;
  }
  const jobs = new Set(halvesOf(market, option).flatMap(({ job }) => (job === NONE ? [] : [job])));
  const fillers = [...jobs].map((job) => {
    if (closedWith(judgement, job)) return `${jobText(market, job)} does not run`;
    const holders = holdersOf(judgement, job);
    return `${jobText(market, job)} ${holders.length === 0 ? 'is vacant' : `has ${peopleText(market, holders)}`}`;
  });
  const held = equalsHeld(judgement, option) ? 'an equally good' : 'a better';
  return `Not needed: ${has} ${held} choice. ${fillers.join('; ')}.`;
}
