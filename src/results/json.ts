// The public JSON shapes of results, and a judgement in them.
import type { OptionId } from '../model/market/ids';
import type { Market, Stability } from '../model/market/market';
import { hasTies } from '../model/market/ranks';
import type { Judgement, Verdict } from '../model/market/stability';
import type { ResultRecord } from '../model/record/record';
import { assignmentJson, type Assignment } from '../model/words/assignment';
import { brokenName, brokenSentence } from '../model/words/broken-rules';
import { breachSentence } from '../model/words/coalitions';
import { definitionJson } from '../model/words/definition';
import { plain } from '../model/words/marks';
import { optionJobNames, spelledOut } from '../model/words/names';
import type { PiResult } from '../paper/algorithms/pi';
import { ruleEffectsJson } from './rule-effects';

// The library exports these shapes, so their file must not lead to a bundled package's types.

/** An applicant with one job, or a couple's two; `null` is `none`. */
export interface Coalition {
  applicant: string;
  jobs: (string | null)[];
}

export interface RuleJson {
  /** `positions` is a job's, and `cap` a group's. */
  rule: 'positions' | 'cap' | 'minimum' | 'fixed';
  name: string;
  message: string;
}

export interface JudgedMatching {
  verdict: Verdict;
  /** The definition that the verdict is under. Only if the market has an option `(h, h)`; otherwise all agree. */
  stability?: Stability;
  assignment: Assignment;
  blocking: Coalition[];
  /** Blocking coalitions divided by effective options. */
  instability: number;
  /** Only with the verdict `irrational`: who would walk away, and why. */
  irrational?: { applicant: string; reason: string }[];
  /** Only with the verdict `against-rules`. `name` is that of the job, group, single or couple. */
  broken?: RuleJson[];
  /** The jobs that have no one, as their own or a group's `0 or` allows. Only if there are any. */
  closed?: string[];
  /** Those whom only a minimum keeps from a better choice, each with the best such choice. Only if there are any. */
  heldBack?: (Coalition & { neededBy: { side: 'job' | 'group'; name: string } })[];
}

export interface PiMatching extends JudgedMatching {
  /** Stage one's rounds, including the last, which changes nothing. */
  rounds: number;
  /** The jobs that stage two released, in order. */
  released: string[];
  /** Only if the market has ties: how the algorithm settled them. The verdict is on the lists with their ties. */
  ties?: 'written-order';
}

export interface SolvedMatching extends JudgedMatching {
  /** `null` when undecided. */
  exists: boolean | null;
  /** Proven best: in its extra positions if it has any, else for the goals or, if not stable, in its coalitions. */
  optimal: boolean;
  /** The first goal. Its `bound` is the best value not yet ruled out, which is `value` once that is proven. */
  objective?: {
    name: 'placed' | 'applicants' | 'jobs' | 'choices' | 'worst' | 'firsts' | 'even' | 'moved';
    value: number;
    bound?: number;
    /** For `worst` and `firsts`: the people with each written choice from the 1st, those under `*`, and the unplaced. */
    profile?: number[];
    /** For those two: whether the whole profile is proven best, and not only `value`. */
    proven?: boolean;
  };
  /** Every goal, the most important first. */
  objectives?: NonNullable<SolvedMatching['objective']>[];
  /** Where none is stable: every semi-stable matching is blocked by one of these couples. */
  blame?: { couples: string[]; minimal: boolean };
  /** Where the rules cannot all be kept: a few that cannot hold together, and the least change that would do. */
  clash?: {
    message: string;
    rules: RuleJson[];
    /** None of them can be left out. */
    minimal: boolean;
    change: (RuleJson & { by: number })[];
    /** No change by fewer people would do. */
    least: boolean;
  };
  /** With the option `extraPositions`: how many positions each job gets more. The verdict is about the market with them. */
  extraPositions?: Record<string, number>;
  /** Who fills each extra position, by job. */
  filledBy?: Record<string, string[]>;
  /** Where none is stable, or that is undecided: a matching that is stable with these positions more. */
  repair?: {
    extraPositions: Record<string, number>;
    filledBy: Record<string, string[]>;
    assignment: Assignment;
    /** Fewer are proven impossible. */
    optimal: boolean;
  };
  /** Couples and jobs that the search kept displacing in a circle. A lead, not a proof. */
  loops?: {
    couples: string[];
    jobs: string[];
    steps: { applicant: string; from: (string | null)[]; to: (string | null)[] }[];
  }[];
  /** Where the written order or a lottery settled the ties: at least this many, which is more, can be placed with them. */
  placeable?: number;
  /** Whether the market has other stable matchings. Only without goals, and where that is cheap to know. */
  several?: boolean;
  /** Applicants placed otherwise than by the PI-Algorithm or, with the option `closestTo`, than in that result. */
  moved: {
    applicant: string;
    from: (string | null)[];
    to: (string | null)[];
    /** With `closestTo`: those of the applicant's people who count as moved. */
    people?: string[];
    /** With `closestTo`, by today's list. `unranked` says that the earlier place is not on it. */
    change?: 'better' | 'worse' | 'equal' | 'unranked';
  }[];
  /** With `closestTo`: the people who are only in the earlier result, and those who are only in the market. */
  gone?: string[];
  newcomers?: string[];
  /** Why the search ended early, if it did. */
  stopped?: string;
  /** What to keep with the result, so that it can be checked later. */
  record?: ResultRecord;
}

export interface Explanations {
  verdict: Verdict;
  /** As in a judged matching. */
  stability?: Stability;
  explanations: {
    side: 'applicant' | 'job' | 'group';
    name: string;
    /** With the option `all` or `private`, which give one for each person: what they got, and its tier. */
    person?: string;
    job?: string | null;
    choice?: number | 'unlisted' | 'fixed' | null;
    /** For a partner with an own list: the job's rank in it, and whether the two are together. */
    ownChoice?: number | 'unlisted' | null;
    together?: boolean;
    outcome?: string;
    reasons?: {
      choice: number;
      joint?: boolean;
      /** The option, the person whom a job prefers or, in a private one, the other jobs under a `*`. */
      jobs?: (string | null)[];
      person?: string;
      others?: boolean;
      reason: string;
      text: string;
      settledBy?: 'written-order' | 'lottery' | 'matching' | 'draw' | 'goals';
    }[];
    /** In a private one: the whole letter, without its greeting. */
    text?: string;
    /** A roster has these in the place of an outcome and reasons. */
    positions?: number;
    people?: readonly string[];
    /** In a group's roster, which has `positions` only if the group has a cap. */
    jobs?: { name: string; positions: number; people: readonly string[]; closed?: boolean }[];
    /** In the roster of a job that does not run. */
    closed?: boolean;
  }[];
  /** Neither is in what goes to applicants or jobs. */
  warnings?: readonly string[];
  record?: ResultRecord;
}

export type ExplanationJson = Explanations['explanations'][number];

export interface ClassJson {
  unmatched: string[];
  /** Each job's vacant positions, if it has any. */
  vacant: Record<string, number>;
}

export interface MatchingList {
  /** Whether there are no others. */
  complete: boolean;
  /** As in a judged matching. */
  stability?: Stability;
  /** With strict lists, semi-stable ones have a `class`, which those share that place all couples alike. */
  matchings: (JudgedMatching & { class?: number })[];
  classes?: (ClassJson & { class: number })[];
}

export function coalitionJson(market: Market, option: OptionId): Coalition {
  return { applicant: market.applicantNames[market.applicantOfOption[option]], jobs: optionJobNames(market, option) };
}

export function judgementJson(judgement: Judgement): JudgedMatching {
  const { market, verdict, instability } = judgement;
  const spelled = spelledOut(judgement);
  const irrational = judgement.breaches.map((breach) => ({
    applicant: market.applicantNames[breach.applicant],
    reason: breachSentence(spelled, breach),
  }));
  const broken = (judgement.keeping?.broken ?? []).map((each) => ({
    rule: each.rule,
    name: brokenName(market, each),
    message: plain(brokenSentence(judgement, each)),
  }));
  return {
    verdict,
    ...(broken.length > 0 && { broken }),
    ...ruleEffectsJson(judgement),
    ...definitionJson(market),
    assignment: assignmentJson(market, judgement.matching),
    blocking: judgement.blocking.map((option) => coalitionJson(market, option)),
    instability,
    ...(irrational.length > 0 && { irrational }),
  };
}

export function writtenOrderJson(market: Market): Pick<PiMatching, 'ties'> {
  return hasTies(market) ? { ties: 'written-order' } : {};
}

export function piJson(judgement: Judgement, { rounds, released }: PiResult): PiMatching {
  const { market } = judgement;
  return {
    ...judgementJson(judgement),
    ...writtenOrderJson(market),
    rounds,
    released: released.map((job) => market.jobNames[job]),
  };
}
