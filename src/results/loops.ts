// The loops behind a market's trouble, in words and JSON.
import type { ApplicantId, JobId, OptionId } from '../model/market/ids';
import { isCouple, type Market, membersOf, NONE } from '../model/market/market';
import { capped, count, figure, indented, listed } from '../model/words/english';
import { agreeing, applicantText, jobText, optionJobNames, optionText } from '../model/words/names';
import type { Loop, LoopStep } from '../solve/overflow/loops';
import type { SolvedMatching } from './json';

const MOST_LOOPS_SHOWN = 10;
const MOST_STEPS_SHOWN = 12;

export function couplesIn(market: Market, loop: Loop): ApplicantId[] {
  return [...new Set(loop.map(({ applicant }) => applicant))].filter((each) => isCouple(market, each));
}

export function jobsIn(loop: Loop): JobId[] {
  return [...new Set(loop.map(({ job }) => job))];
}

export function loopsSentence({ length }: readonly Loop[]): string {
  return `The trouble is in ${length === 1 ? 'a loop' : `${figure(length)} loops`}, where each move sets off the next, round and round:`;
}

/** "c1 and c2, at h1 and h2" */
export function loopTitle(market: Market, loop: Loop): string {
  const couples = listed(
    couplesIn(market, loop).map((each) => applicantText(market, each)),
    6,
  );
  return `${couples}, at ${listed(
    jobsIn(loop).map((job) => jobText(market, job)),
    6,
  )}`;
}

export function stepSentence(market: Market, { applicant, to, job, isPushed }: LoopStep): string {
  const [who, where] = [applicantText(market, applicant), jobText(market, job)];
  const verb = (singular: string, plural: string): string => agreeing(market, applicant, singular, plural);
  if (!isPushed) return `${where} has room, so ${who} ${verb('moves', 'move')} up to ${optionText(market, to)}.`;
  return `${where} has one too many, so ${who} ${to === NONE ? `${verb('is', 'are')} left with nothing` : `${verb('falls', 'fall')} back to ${optionText(market, to)}`}.`;
}

/** The shortest loop step by step, and the others by name. */
export function loopLines(market: Market, loops: readonly Loop[]): string[] {
  const [first, ...others] = loops.toSorted((one, other) => one.length - other.length);
  const steps = capped(first, (step) => stepSentence(market, step), MOST_STEPS_SHOWN);
  const title = (loop: Loop): string => `${loopTitle(market, loop)} (${count(loop.length, 'move')})`;
  return indented([title(first), ...indented(steps), ...capped(others, title, MOST_LOOPS_SHOWN)]);
}

export function loopJson(market: Market, loop: Loop): NonNullable<SolvedMatching['loops']>[number] {
  const jobsOf = (applicant: ApplicantId, option: OptionId): (string | null)[] =>
    option === NONE ? membersOf(market, applicant).map(() => null) : optionJobNames(market, option);
  return {
    couples: couplesIn(market, loop).map((each) => market.applicantNames[each]),
    jobs: jobsIn(loop).map((job) => market.jobNames[job]),
    steps: loop.map(({ applicant, from, to }) => ({
      applicant: market.applicantNames[applicant],
      from: jobsOf(applicant, from),
      to: jobsOf(applicant, to),
    })),
  };
}
