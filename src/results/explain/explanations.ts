// An applicant's or a job's outcome with its reasons, as text and JSON.
import { isFixedApplicant } from '../../model/market/fixed';
import type { ApplicantId, OptionId } from '../../model/market/ids';
import { isCouple, NONE, optionsOf, type Lottery, type Market } from '../../model/market/market';
import { isImpliedContract, isImpliedOption, jobsUnderStar } from '../../model/market/ranks';
import type { Judgement } from '../../model/market/stability';
import {
  contractStanding,
  equalsHeld,
  heldStanding,
  holdsUnderStar,
  optionStanding,
  type Standing,
} from '../../model/market/standing';
import { nameOf, type Subject } from '../../model/market/subject';
import { breachSentence } from '../../model/words/coalitions';
import { capitalized, count, figure, indented, listed } from '../../model/words/english';
import {
  agreeing,
  applicantText,
  goesByMembers,
  heldText,
  jobText,
  optionJobNames,
  optionText,
  personText,
  spelledOut,
} from '../../model/words/names';
import type { PiTrace } from '../../paper/algorithms/pi-trace';
import { ownChoiceLines } from '../couples';
import type { ExplanationJson } from '../json';
import {
  explainAbsence,
  explainOption,
  freePositions,
  preferredContracts,
  preferredOptions,
  type Absence,
  type Miss,
} from './explain';
import { missSentence, missSettler } from './misses';
import { agreedSentence, applicantChoice, applicantOutcome, brokenLines, jobOutcome, ownChoice } from './outcomes';
import { settledSentence, settlerOf, standingText, type Origin, type Settler } from './ties';

/** One entry of a list, and why its owner does not have it. */
export interface Reason {
  readonly standing: Standing;
  readonly entry: string;
  readonly kind: Miss['reason'] | Exclude<Absence['reason'], 'missed'>;
  readonly text: string;
  /** Only where a tie decided it. */
  readonly settledBy?: Settler;
  /** The option's jobs, or the person. */
  readonly names: { readonly jobs: (string | null)[] } | { readonly person: string };
}

export interface Explanation {
  readonly outcome: readonly string[];
  /** Introduces the reasons, or says why there are none. */
  readonly heading: string;
  readonly reasons: readonly Reason[];
  /** Sums up the reasons that are left out, if any are. */
  readonly rest?: string;
}

/** Of the entries that a `*` stands for, this many get a reason each. */
const MOST_IMPLIED = 5;

const KIND_COUNTS: Readonly<Record<Reason['kind'], string>> = {
  blocking: 'blocking',
  full: 'out of reach',
  'group-full': 'with a full group',
  'no-room': 'with no room under a cap',
  closed: 'not running',
  'held-back': 'held back by a minimum',
  'unmet-minimum': 'leaving a minimum unmet',
  fixed: 'with a fixed place',
  unacceptable: 'unacceptable',
  'has-better': 'with a better choice',
  'has-equal': 'with an equally good choice',
  'not-applied': 'who did not apply',
};

/** `trace` is the run that gave the matching, if the PI-Algorithm did. */
export function explain(
  judgement: Judgement,
  subject: Subject,
  trace?: PiTrace,
  most = Infinity,
  known: Omit<Origin, 'trace'> = {},
): Explanation {
  const { market } = judgement;
  const entries = entriesOf(judgement, subject);
  const isImplied = subject.side === 'job' ? isImpliedContract : isImpliedOption;
  const written = entries.filter((entry) => !isImplied(market, entry));
  const implied = entries.slice(written.length).map((entry) => ({ entry, kind: kindOf(judgement, subject, entry) }));
  // A coalition must not be lost among thousands of entries.
  if (implied.length > MOST_IMPLIED)
    implied.sort((one, other) => Number(other.kind === 'blocking') - Number(one.kind === 'blocking'));
  const shown = [...written, ...implied.slice(0, MOST_IMPLIED).map(({ entry }) => entry)].slice(0, most);
  const left = shown.length < written.length ? [] : implied.slice(shown.length - written.length);
  const counts = Object.entries(KIND_COUNTS).flatMap(([kind, words]) => {
    const { length } = left.filter((each) => each.kind === kind);
    return length > 0 ? [`${figure(length)} ${words}`] : [];
  });
  const more = `… and ${figure(entries.length - shown.length)} more`;
  return {
    outcome: outcomeOf(judgement, subject, known),
    heading: headingOf(judgement, subject, entries.length),
    reasons: shown.map((entry) => reasonFor(judgement, subject, entry, { ...known, trace })),
    rest: shown.length === entries.length ? undefined : left.length > 0 ? `${more} under *: ${listed(counts)}` : more,
  };
}

/** The options or contracts that the subject prefers to what it has. */
function entriesOf(judgement: Judgement, { side, index }: Subject): number[] {
  return side === 'job' ? preferredContracts(judgement, index) : preferredOptions(judgement, index);
}

function kindOf(judgement: Judgement, { side }: Subject, entry: number): Reason['kind'] {
  if (side === 'applicant') return explainOption(judgement, entry).reason;
  const absence = explainAbsence(judgement, entry);
  return absence.reason === 'missed' ? absence.miss.reason : absence.reason;
}

function lotterySentence(market: Market, { seed }: Lottery): string {
  const what = market.lottery ? 'Choices are counted as they were written. Coalitions' : 'Choices and coalitions';
  return `${what} go by the lists as the lottery with seed ${seed} left them.`;
}

function outcomeOf(judgement: Judgement, { side, index }: Subject, { lottery }: Origin): string[] {
  const breaches = judgement.breaches.filter(({ applicant }) => side === 'applicant' && applicant === index);
  return [
    ...(side === 'job'
      ? jobOutcome(judgement, index)
      : [
          ...applicantOutcome(judgement, index).toSpliced(1, 0, ...ownChoiceLines(judgement, index)),
          ...starLines(judgement, index),
        ]),
    ...brokenLines(judgement, { side, index }),
    ...breaches.map((breach) => `${breachSentence(judgement, breach)}.`),
    ...(lottery ? [lotterySentence(judgement.market, lottery)] : []),
  ];
}

/** The jobs under a `*` that do not rank the single are no options, so no reason tells of them. */
function starLines({ market, heldOption }: Judgement, single: ApplicantId): string[] {
  const options = optionsOf(market, single).filter((option) => isImpliedOption(market, option));
  const refusing = jobsUnderStar(market, single) - options.length;
  if (heldOption[single] !== NONE || refusing === 0) return [];
  return [`Of the jobs under *, ${count(refusing, 'does', 'do')} not rank ${applicantText(market, single)}.`];
}

function headingOf(judgement: Judgement, { side, index }: Subject, reasons: number): string {
  const { market } = judgement;
  if (side === 'applicant' && isFixedApplicant(market, index)) return 'With a fixed place, the list does not count.';
  if (side === 'job' && market.positions[index] > 0 && freePositions(judgement, index) <= 0)
    return 'It has no position left to fill.';
  if (side === 'job')
    return reasons > 0 ? 'Why not the people it would rather have:' : 'There is no one it would rather have.';
  const hasChoice = heldStanding(judgement, index) && !holdsUnderStar(judgement, index);
  if (reasons > 0) return hasChoice ? 'Why nothing better:' : 'Why none of the choices:';
  if (optionsOf(market, index).length > 0) return 'Nothing on the list is better.';
  return jobsUnderStar(market, index) > 0 ? `No job ranks ${applicantText(market, index)}.` : 'The list is empty.';
}

function reasonFor(judgement: Judgement, { side }: Subject, entry: number, origin: Origin): Reason {
  const { trace, lottery } = origin;
  return side === 'job'
    ? absenceReason(judgement, explainAbsence(judgement, entry, trace, lottery), origin)
    : missReason(judgement, explainOption(judgement, entry, trace, lottery), origin);
}

/** For an option that is preferred only by the luck of the draw. */
function drawnWishSentence(judgement: Judgement, option: OptionId, origin: Origin): string {
  if (!equalsHeld(judgement, option, origin.lottery)) return '';
  const { market, matching } = judgement;
  const applicant = market.applicantOfOption[option];
  return ` Before the lottery, ${applicantText(market, applicant)} ranked ${optionText(market, option)} equally with ${heldText(market, matching, applicant)}.`;
}

function missReason(judgement: Judgement, miss: Miss, origin: Origin): Reason {
  const { market } = judgement;
  const { option, reason } = miss;
  const settledBy = missSettler(judgement, miss, origin);
  return {
    standing: optionStanding(market, option),
    entry: optionText(market, option),
    kind: reason,
    text: missSentence(judgement, miss, origin, settledBy) + drawnWishSentence(judgement, option, origin),
    settledBy,
    names: { jobs: optionJobNames(market, option) },
  };
}

function absenceReason(judgement: Judgement, absence: Absence, origin: Origin): Reason {
  const { market } = judgement;
  const person = market.contractPerson[absence.contract];
  return {
    standing: contractStanding(market, absence.contract),
    entry: personText(market, person),
    kind: absence.reason === 'missed' ? absence.miss.reason : absence.reason,
    ...whyAbsent(judgement, absence, origin),
    names: { person: market.personNames[person] },
  };
}

function whyAbsent(judgement: Judgement, absence: Absence, origin: Origin): Pick<Reason, 'text' | 'settledBy'> {
  const { market, matching, heldOption } = judgement;
  const person = market.contractPerson[absence.contract];
  const applicant = market.applicantOfPerson[person];
  const who = applicantText(market, applicant);
  if (absence.reason === 'fixed') return { text: agreedSentence(judgement, applicant) };
  if (absence.reason === 'not-applied') {
    const job = jobText(market, market.jobOfContract[absence.contract]);
    return { text: `${personText(market, person)} did not apply to ${job}.` };
  }
  if (absence.reason !== 'missed') {
    const { option } = absence;
    const verb = (singular: string, plural: string): string => agreeing(market, applicant, singular, plural);
    const has = `${who} ${verb('has', 'have')} ${heldText(market, matching, applicant)}, ${ownChoice('their', applicantChoice(judgement, applicant))}, and ${verb('ranks', 'rank')} ${optionText(market, option)}`;
    if (!equalsHeld(judgement, option, origin.lottery))
      return { text: `${has} only ${standingText(optionStanding(market, option))}.` };
    const settledBy = settlerOf(origin, heldOption[applicant] < option);
    return { text: `${has} equally. ${settledSentence(origin, settledBy)}`, settledBy };
  }
  const { miss, others } = absence;
  const more =
    others > 0 && miss.reason !== 'blocking'
      ? ` Their ${count(others, 'other pair')} with this job ${others === 1 ? 'fails' : 'fail'} too.`
      : '';
  const where = matching[person] === NONE ? 'is unmatched' : `is at ${jobText(market, matching[person])}`;
  const wisher = isCouple(market, applicant) ? `${goesByMembers(market, applicant) ? 'the couple' : who} ` : '';
  const wish = `${personText(market, person)} ${where}, and ${wisher}would rather have ${optionText(market, miss.option)}.`;
  const { text, settledBy } = missReason(judgement, miss, origin);
  return { text: `${wish} ${text}${more}`, settledBy };
}

function reasonLine({ standing, entry, text }: Reason): string {
  return `${capitalized(standingText(standing))} choice, ${entry}: ${text}`;
}

export function explanationLines({ outcome, heading, reasons, rest }: Explanation): string[] {
  return [...outcome, heading, ...indented([...reasons.map(reasonLine), ...(rest ? [rest] : [])])];
}

/** Unlike the text, it leaves no reason out. */
export function explanationJson(judged: Judgement, subject: Subject, origin: Origin): ExplanationJson {
  const judgement = spelledOut(judged);
  const reasons = entriesOf(judgement, subject).map((entry) => reasonFor(judgement, subject, entry, origin));
  return {
    ...nameOf(judgement.market, subject),
    outcome: outcomeOf(judgement, subject, origin).join(' '),
    reasons: reasons.map(({ standing, names, kind, text, settledBy }) => ({
      choice: standing.rank,
      ...(standing.isJoint && { joint: true }),
      ...names,
      reason: kind,
      text,
      settledBy,
    })),
  };
}
