import type { PiTrace } from '../algorithms/pi-trace';
import {
  type Absence,
  type Answer,
  explainAbsence,
  explainOption,
  type History,
  type Miss,
  preferredContracts,
  preferredOptions,
} from '../analysis/explain';
import { contractRank, halvesOf, type Market, NONE, optionRank, optionsOf } from '../market/market';
import { holdersOf, isPreferred, type Judgement } from '../market/stability';
import { nameOf, type Subject } from '../market/subject';
import { breachSentence, coalitionSentence, peopleText, unacceptableSentence, whyJobsAgree } from './coalitions';
import { count, figure, ordinal } from './english';
import { applicantText, heldText, jobText, optionJobNames, optionText, personText } from './names';
import { applicantChoice, applicantOutcome, jobOutcome } from './outcomes';
import { indented } from './result';

/** One entry of a list, and why its owner does not have it. */
export interface Reason {
  readonly choice: number;
  readonly entry: string;
  readonly kind: Miss['reason'] | 'not-applied' | 'has-better';
  readonly text: string;
  /** The option's jobs, or the person. */
  readonly names: { readonly jobs: (string | null)[] } | { readonly person: string };
}

export interface Explanation {
  readonly outcome: readonly string[];
  /** Introduces the reasons, or says why there are none. */
  readonly heading: string;
  readonly reasons: readonly Reason[];
  readonly omitted: number;
}

export function explain(judgement: Judgement, { side, index }: Subject, trace?: PiTrace, most = Infinity): Explanation {
  const entries = side === 'job' ? preferredContracts(judgement, index) : preferredOptions(judgement, index);
  const reasonFor = (entry: number): Reason =>
    side === 'job'
      ? absenceReason(judgement, explainAbsence(judgement, entry, trace))
      : missReason(judgement, explainOption(judgement, entry, trace));
  const breaches = judgement.breaches.filter(({ applicant }) => side === 'applicant' && applicant === index);
  return {
    outcome: [
      ...(side === 'job' ? jobOutcome : applicantOutcome)(judgement, index),
      ...breaches.map((breach) => `${breachSentence(judgement, breach)}.`),
    ],
    heading: headingOf(judgement, { side, index }, entries.length),
    reasons: entries.slice(0, most).map(reasonFor),
    omitted: Math.max(0, entries.length - most),
  };
}

function headingOf({ market, heldOption }: Judgement, { side, index }: Subject, reasons: number): string {
  if (side === 'job')
    return reasons > 0 ? 'Why not the people it would rather have:' : 'There is no one it would rather have.';
  if (reasons > 0) return heldOption[index] < 0 ? 'Why none of the choices:' : 'Why nothing better:';
  return optionsOf(market, index).length === 0 ? 'The list is empty.' : 'Nothing on the list is better.';
}

function missReason(judgement: Judgement, miss: Miss): Reason {
  const { market } = judgement;
  const { option, reason } = miss;
  return {
    choice: optionRank(market, option),
    entry: optionText(market, option),
    kind: reason,
    text: missSentence(judgement, miss),
    names: { jobs: optionJobNames(market, option) },
  };
}

function missSentence(judgement: Judgement, { option, reason, answers, history }: Miss): string {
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
  if (withPartner) return `${where} would be full with ${peopleText(market, ahead)}, whom it prefers (${standing})`;
  return `${where} is full with ${peopleText(market, ahead)}, whom it prefers (${standing})`;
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

function absenceReason(judgement: Judgement, absence: Absence): Reason {
  const { market } = judgement;
  const person = market.contractPerson[absence.contract];
  return {
    choice: contractRank(market, absence.contract),
    entry: personText(market, person),
    kind: absence.reason === 'missed' ? absence.miss.reason : absence.reason,
    text: absenceSentence(judgement, absence),
    names: { person: market.personNames[person] },
  };
}

function absenceSentence(judgement: Judgement, absence: Absence): string {
  const { market, matching } = judgement;
  const person = market.contractPerson[absence.contract];
  const applicant = market.applicantOfPerson[person];
  const who = applicantText(market, applicant);
  if (absence.reason === 'not-applied')
    return `${personText(market, person)} did not apply to ${jobText(market, market.jobOfContract[absence.contract])}.`;
  if (absence.reason === 'has-better') {
    const lower = `${optionText(market, absence.option)} only ${ordinal(optionRank(market, absence.option))}`;
    return `${who} has ${heldText(market, matching, applicant)}, their ${applicantChoice(judgement, applicant)} choice, and ranks ${lower}.`;
  }
  const { miss, others } = absence;
  const more =
    others > 0 && miss.reason !== 'blocking'
      ? ` Their ${count(others, 'other pair')} with this job ${others === 1 ? 'fails' : 'fail'} too.`
      : '';
  const where = matching[person] === NONE ? 'is unmatched' : `is at ${jobText(market, matching[person])}`;
  const wish = `${personText(market, person)} ${where}, and ${market.personNames[person] === market.applicantNames[applicant] ? '' : `${who} `}would rather have ${optionText(market, miss.option)}.`;
  return `${wish} ${missSentence(judgement, miss)}${more}`;
}

/** Whether an option is held, blocking or unacceptable, or else who fills its jobs. */
export function optionOutcome(judgement: Judgement, option: number, trace?: PiTrace): string {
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

function reasonLine({ choice, entry, text }: Reason): string {
  return `${ordinal(choice)} choice, ${entry}: ${text}`;
}

export function explanationLines({ outcome, heading, reasons, omitted }: Explanation): string[] {
  return [
    ...outcome,
    heading,
    ...indented([...reasons.map(reasonLine), ...(omitted > 0 ? [`… and ${figure(omitted)} more`] : [])]),
  ];
}

export function explanationJson(judgement: Judgement, subject: Subject, trace?: PiTrace): object {
  const { outcome, reasons } = explain(judgement, subject, trace);
  return {
    ...nameOf(judgement.market, subject),
    outcome: outcome.join(' '),
    reasons: reasons.map(({ choice, names, kind, text }) => ({ choice, ...names, reason: kind, text })),
  };
}
