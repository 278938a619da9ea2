// Gathers a market's statistics and its couples' conditions.
import type { ApplicantId, OptionId } from '../../model/market/ids';
import { countSupport } from '../../model/market/index-market';
import { applicantsOf, couplesOf, isCouple, optionsOf, singlesOf, type Market } from '../../model/market/market';
import { judge } from '../../model/market/stability';
import { afterLottery } from '../../model/market/standing';
import { runPi } from '../algorithms/pi';
import {
  breachOfFirstCondition,
  breachOfSecondCondition,
  reservationPairs,
  unresponsiveness,
  type Witness,
} from './conditions';
import { choicesReceived, mean, sum } from './statistics';

export interface CoupleProfile {
  readonly couple: ApplicantId;
  readonly reservations: readonly OptionId[];
  readonly breaksFirst?: OptionId;
  readonly breaksSecond?: OptionId;
  readonly witness?: Witness;
}

/** A row of the paper's Table 1. */
export interface ListFigures {
  readonly count: number;
  readonly entries: number;
  readonly effective: number;
  readonly meanLength: number | null;
}

export interface Profile {
  readonly market: Market;
  readonly lists: Readonly<Record<'singles' | 'couples' | 'jobs', ListFigures>>;
  /** Table 2, for the PI-Algorithm's matching. */
  readonly choices: Readonly<Record<'singlesWithoutCouples' | 'singles' | 'couples', readonly number[]>>;
  readonly couples: readonly CoupleProfile[];
  /** Definition 3.5 is about a growing series of markets. These are one market's terms in it. */
  readonly regularity: {
    readonly epsilon: number | null;
    readonly longestCoupleList: number;
    readonly withoutOptions: readonly ApplicantId[];
  };
}

export function profileOf(market: Market): Profile {
  const [applicants, couples] = [applicantsOf(market), couplesOf(market)];
  const effectiveOf = (applicant: ApplicantId): number =>
    sum(optionsOf(market, applicant).map((option) => market.effective[option]));
  const figures = (lengths: readonly number[], effective: number): ListFigures => ({
    count: lengths.length,
    entries: sum(lengths),
    effective,
    meanLength: mean(lengths),
  });
  const figuresOf = (group: readonly ApplicantId[]): ListFigures =>
    figures(
      group.map((each) => optionsOf(market, each).length),
      sum(group.map(effectiveOf)),
    );
  const jobLengths = market.jobNames.map((_, job) => market.contractStart[job + 1] - market.contractStart[job]);
  const choicesIn = (each: Market): ReturnType<typeof choicesReceived> =>
    choicesReceived(afterLottery(judge(each, runPi(each).matching)));
  const ofSingles = market.effective.map((effective, option) =>
    isCouple(market, market.applicantOfOption[option]) ? 0 : effective,
  );
  return {
    market,
    lists: {
      singles: figuresOf(singlesOf(market)),
      couples: figuresOf(couples),
      jobs: figures(jobLengths, countSupport(market, market.effective).filter((support) => support > 0).length),
    },
    choices: { singlesWithoutCouples: choicesIn({ ...market, effective: ofSingles }).singles, ...choicesIn(market) },
    couples: couples.map((couple) => ({
      couple,
      reservations: reservationPairs(market, couple),
      breaksFirst: breachOfFirstCondition(market, couple),
      breaksSecond: breachOfSecondCondition(market, couple),
      witness: unresponsiveness(market, couple),
    })),
    regularity: {
      epsilon:
        couples.length === 0 || applicants.length < 2
          ? null
          : 1 - Math.log(couples.length) / Math.log(applicants.length),
      longestCoupleList: couples.reduce((longest, couple) => Math.max(longest, effectiveOf(couple)), 0),
      withoutOptions: applicants.filter((each) => effectiveOf(each) === 0),
    },
  };
}
