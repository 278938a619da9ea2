// The letters and rosters of one result, and what their sender must know first.
import type { GroupId, JobId, PersonId } from '../../model/market/ids';
import { withEffective } from '../../model/market/index-market';
import { range, type Market } from '../../model/market/market';
import { judge, type Judgement } from '../../model/market/stability';
import { choiceOfPerson } from '../../model/market/standing';
import type { ResultRecord } from '../../model/record/record';
import { count } from '../../model/words/english';
import { jobNameOrNull } from '../../model/words/names';
import { ownChoiceFields } from '../couples';
import { explain } from '../explain/explanations';
import type { Origin } from '../explain/ties';
import type { Letter } from './letter';
import { privateLetter } from './private-letters';
import { groupRostersOf, rostersOf, type Roster } from './rosters';
import { PLEASE_ASK } from './shortening';

export interface MailingOptions {
  /** Each is written to its applicant. Otherwise it is the organiser's explanation, which names others. */
  readonly private?: boolean;
  /** Lets a private letter tell "not ranked" from "ranked too low". */
  readonly sayUnranked?: boolean;
  /** A roster for each job, in the place of a letter for each person. */
  readonly rosters?: boolean;
  /** With `rosters`: one for each group with all its jobs, and one for each job that is in none. */
  readonly byGroup?: boolean;
}

export interface MailingRequest {
  /** Its market has any extra positions. */
  readonly judgement: Judgement;
  readonly record: ResultRecord;
  readonly options: MailingOptions;
  /** The lists as they were handed in, if a lottery has since made them strict. */
  readonly beforeLottery?: Market;
  /** Without it, everyone. */
  readonly only?: {
    readonly people: readonly PersonId[];
    readonly jobs: readonly JobId[];
    readonly groups?: readonly GroupId[];
  };
  readonly origin?: Origin;
}

export interface Mailing {
  readonly isPrivate: boolean;
  readonly people: readonly PersonId[];
  /** One for each of `people`. */
  readonly letters: readonly Letter[];
  readonly rosters: readonly Roster[];
  /** For the organiser. They name no one. */
  readonly warnings: readonly string[];
}

export function mailingOf(request: MailingRequest): Mailing {
  const { judgement, record, options, only, origin } = request;
  const { personNames, jobNames } = judgement.market;
  const people = only?.people ?? range(0, options.rosters ? 0 : personNames.length);
  const jobs = only?.jobs ?? range(0, options.rosters ? jobNames.length : 0);
  const letters = options.private
    ? privateLetters(request, people)
    : people.map((person) => openLetter(judgement, person, origin));
  return {
    isPrivate: options.private === true,
    people,
    letters,
    rosters:
      options.byGroup && options.rosters && only?.jobs.length !== 1
        ? groupRostersOf(judgement, record.extraPositions, only?.groups)
        : rostersOf(judgement, jobs, record.extraPositions),
    warnings: judgement.verdict === 'stable' ? [] : [unstableWarning(judgement, options.private ? letters : [])],
  };
}

/** People know their lists with the ties, and what holds of those lists is true whatever a lottery drew. */
function privateLetters(request: MailingRequest, people: readonly PersonId[]): Letter[] {
  const { judgement, beforeLottery, record, options, origin } = request;
  const { positions, stability, applicantOfOption, applicantOfPerson } = judgement.market;
  const asHandedIn = beforeLottery
    ? judge(withEffective({ ...beforeLottery, positions, stability }), judgement.matching)
    : judgement;
  const passedOver = new Set(judgement.blocking.map((option) => applicantOfOption[option]));
  return people.map((person) =>
    privateLetter(asHandedIn, person, {
      saysUnranked: options.sayUnranked,
      draw: origin?.draw,
      seed: passedOver.has(applicantOfPerson[person]) ? undefined : (record.seed ?? undefined),
    }),
  );
}

function openLetter(judgement: Judgement, person: PersonId, origin: Origin = {}): Letter {
  const { market, matching } = judgement;
  const subject = { side: 'applicant', index: market.applicantOfPerson[person] } as const;
  const { outcome, heading, reasons, rest } = explain(judgement, subject, origin.trace, Infinity, origin);
  return {
    person: market.personNames[person],
    job: jobNameOrNull(market, matching[person]),
    choice: choiceOfPerson(judgement, person),
    ...ownChoiceFields(judgement, person),
    ...{ outcome, heading, reasons },
    closing: rest ? [rest] : [],
  };
}

function unstableWarning({ verdict }: Judgement, letters: readonly Letter[]): string {
  const asking = letters.filter(
    ({ choice, reasons }) =>
      choice === 'unlisted' || reasons.some(({ kind }) => kind === 'blocking' || kind === 'unmet-minimum'),
  ).length;
  const state =
    verdict === 'against-rules'
      ? 'This matching breaks the rules.'
      : `This matching is not stable${verdict === 'irrational' ? ', and has a match that one side did not accept' : ''}.`;
  if (asking === 0) return state;
  return `${state} The rankings do not account for the outcome in ${count(asking, 'letter')}, where it says: "${PLEASE_ASK}"`;
}
