// An applicant's or a job's outcome with its reasons, as text and JSON.
import type { PiTrace } from '../algorithms/pi-trace';
import {
  type Absence,
  explainAbsence,
  explainOption,
  type Miss,
  preferredContracts,
  preferredOptions,
} from '../analysis/explain';
import { NONE, optionsOf } from '../market/market';
import { contractRank, optionRank } from '../market/ranks';
import type { Judgement } from '../market/stability';
import { nameOf, type Subject } from '../market/subject';
import { breachSentence } from './coalitions';
import { count, figure, ordinal } from './english';
import { missSentence } from './misses';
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
