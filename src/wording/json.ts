import type { PiResult } from '../algorithms/pi';
import type { Market, Matching } from '../market/market';
import type { Judgement, Verdict } from '../market/stability';
import { breachSentence } from './coalitions';
import { jobNameOrNull, optionJobNames } from './names';

/** Each person's job, or `null`. */
export type Assignment = Record<string, string | null>;

/** An applicant with one job, or a couple's two; `null` is `none`. */
export interface Coalition {
  applicant: string;
  jobs: (string | null)[];
}

export interface JudgedMatching {
  verdict: Verdict;
  assignment: Assignment;
  blocking: Coalition[];
  /** Blocking coalitions divided by effective options. */
  instability: number;
  /** Only with the verdict `irrational`: who would walk away, and why. */
  irrational?: { applicant: string; reason: string }[];
}

export interface PiMatching extends JudgedMatching {
  /** Stage one's rounds, including the last, which changes nothing. */
  rounds: number;
  /** The jobs that stage two released, in order. */
  released: string[];
}

export function assignmentJson(market: Market, matching: Matching): Assignment {
  // fromEntries defines properties, so `__proto__` is a name like any other.
  return Object.fromEntries(market.personNames.map((name, person) => [name, jobNameOrNull(market, matching[person])]));
}

export function coalitionJson(market: Market, option: number): Coalition {
  return { applicant: market.applicantNames[market.applicantOfOption[option]], jobs: optionJobNames(market, option) };
}

export function judgementJson(judgement: Judgement): JudgedMatching {
  const { market, verdict, instability } = judgement;
  const irrational = judgement.breaches.map((breach) => ({
    applicant: market.applicantNames[breach.applicant],
    reason: breachSentence(judgement, breach),
  }));
  return {
    verdict,
    assignment: assignmentJson(market, judgement.matching),
    blocking: judgement.blocking.map((option) => coalitionJson(market, option)),
    instability,
    ...(irrational.length > 0 && { irrational }),
  };
}

export function piJson(judgement: Judgement, { rounds, released }: PiResult): PiMatching {
  return { ...judgementJson(judgement), rounds, released: released.map((job) => judgement.market.jobNames[job]) };
}
