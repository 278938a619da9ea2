// A result in counts: of choices, of each job's demand and people, and of couples. They name no person.
import type { JobId } from '../model/market/ids';
import { hasCouples, NONE } from '../model/market/market';
import { isImpliedOption, optionRank } from '../model/market/ranks';
import { isClosed } from '../model/market/rule-standing';
import { vacanciesOf, type Judgement } from '../model/market/stability';
import { afterLottery, withFormerTies } from '../model/market/standing';
import { ordinal } from '../model/words/english';
import { sum } from '../paper/theory/statistics';
import { choiceProfile } from '../solve/goals/choices';
import { couplesByState } from './couples';

export interface Count {
  readonly label: string;
  readonly people: number;
}

export interface JobStatistics {
  readonly job: JobId;
  /** How many people put it first, and how many wrote it anywhere. */
  readonly firsts: number;
  readonly demand: number;
  readonly positions: number;
  readonly filled: number;
  /** It has too few to run. */
  readonly isClosed: boolean;
}

export const UNPLACED = 'Unplaced';
const OTHER_JOB = 'None of their choices';
const MOST_CHOICES = 8;

/** Choices count as they were written. A partner has the choice of the pair. It ends with the unplaced. */
export function choiceCounts(judgement: Judgement): Count[] {
  const written = choiceProfile({ ...judgement, market: withFormerTies(judgement.market) });
  const [others, unplaced] = written.splice(-2);
  while (written.at(-1) === 0) written.pop();
  const lower = written.length > MOST_CHOICES ? written.splice(MOST_CHOICES - 1) : [];
  return [
    ...written.map((people, index) => ({ label: `${ordinal(index + 1)} choice`, people })),
    ...(lower.length > 0 ? [{ label: `${ordinal(MOST_CHOICES)} or lower`, people: sum(lower) }] : []),
    ...(others > 0 ? [{ label: OTHER_JOB, people: others }] : []),
    { label: UNPLACED, people: unplaced },
  ];
}

export function jobStatistics(judgement: Judgement): JobStatistics[] {
  const { market } = afterLottery(judgement);
  const { jobNames, positions, optionStart, optionJobs, memberStart } = market;
  const [firsts, demand] = [0, 1].map(() => new Int32Array(jobNames.length));
  const lastCounted = new Int32Array(jobNames.length).fill(NONE);
  market.applicantOfPerson.forEach((applicant, person) => {
    for (let option = optionStart[applicant]; option < optionStart[applicant + 1]; option++) {
      if (isImpliedOption(market, option)) break;
      const job = optionJobs[2 * option + person - memberStart[applicant]];
      if (job === NONE || lastCounted[job] === person) continue;
      lastCounted[job] = person;
      demand[job]++;
      if (optionRank(market, option) === 1) firsts[job]++;
    }
  });
  return jobNames.map((_, job) => ({
    ...{ job, firsts: firsts[job], demand: demand[job], positions: positions[job] },
    filled: positions[job] - vacanciesOf(judgement, job),
    isClosed: isClosed(judgement, job),
  }));
}

/** Together is at one job, or at two of one group. Nothing where there is no couple. */
export function coupleCounts(judgement: Judgement): { label: string; couples: number }[] {
  const labels = ['Both placed, together', 'Both placed, apart', 'One placed', 'Neither placed'];
  if (!hasCouples(judgement.market)) return [];
  return couplesByState(judgement).map((couples, state) => ({ label: labels[state], couples }));
}
