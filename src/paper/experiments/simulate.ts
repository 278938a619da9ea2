// Runs the algorithms on many random markets, and sums up the trials.
import { Random } from '../../model/lottery/random';
import { type Market, type Stability, withStability } from '../../model/market/market';
import { judge } from '../../model/market/stability';
import { runAlgorithm } from '../algorithms/catalogue';
import { generateMarket, type Model } from './generate';
import { type Estimate, estimateMean, estimateShare } from './intervals';
import type { MarketShape } from './residency-market';

/** A share of the people, or √people couples, which grows slowly enough for Theorem 3.4. */
export type CoupleRule = number | 'sqrt';

export interface Experiment {
  readonly model: Model;
  readonly shape: MarketShape;
  readonly sizes: readonly number[];
  readonly couples: readonly CoupleRule[];
  readonly runs: number;
  readonly seed: number;
  readonly stability?: Stability;
  /** Seconds for deciding one market. */
  readonly timeLimit?: number;
}

export const DEFAULT_EXPERIMENT: Pick<Experiment, 'sizes' | 'couples' | 'runs'> = {
  sizes: [100, 200, 400, 800],
  couples: [0.05, 0.2],
  runs: 30,
};

export const MEASURES = ['instability', 'pi', 'roth-peranson', 'sequential', 'exists'] as const;
export type Measure = (typeof MEASURES)[number];

/** What one market gave: θ, then 1 or 0 for each question. `exists` is `null` when undecided. */
export type Trial = { readonly number: number } & Readonly<Record<Measure, number | null>>;

export interface Setting {
  readonly people: number;
  readonly couples: CoupleRule;
}

export type SettingResult = Setting & { readonly markets: number; readonly undecided: number } & Readonly<
    Record<Measure, Estimate | null>
  >;

export function settingsOf({ sizes, couples }: Experiment): Setting[] {
  return couples.flatMap((rule) => sizes.map((people) => ({ people, couples: rule })));
}

export function shapeOf(shape: MarketShape, { people, couples }: Setting): MarketShape {
  return { ...shape, people, coupleShare: couples === 'sqrt' ? Math.min(1, 2 / Math.sqrt(people)) : couples };
}

/** A trial's market depends on its number alone, so threads may take trials in any order. */
export async function runTrial(
  experiment: Experiment,
  number: number,
  hasStable: (market: Market, deadline: number) => Promise<boolean | undefined>,
): Promise<Trial> {
  const { model, runs, timeLimit = Infinity } = experiment;
  const shape = shapeOf(experiment.shape, settingsOf(experiment)[Math.floor(number / runs)]);
  const seed = (new Random(experiment.seed).below(2 ** 32) + number) % 2 ** 32;
  const market = withStability(generateMarket(shape, seed, model), experiment.stability);
  const [pi, chained, sequential] = (['pi', 'roth-peranson', 'sequential'] as const).map((algorithm) => {
    const { matching, ending } = runAlgorithm(market, { algorithm });
    const { verdict, instability } = judge(market, matching);
    return { instability, stable: Number(ending === 'done' && verdict === 'stable') };
  });
  const isFound = pi.stable || chained.stable || sequential.stable;
  const exists = isFound || (await hasStable(market, Date.now() + 1000 * timeLimit));
  return {
    number,
    instability: pi.instability,
    pi: pi.stable,
    'roth-peranson': chained.stable,
    sequential: sequential.stable,
    exists: exists === undefined ? null : Number(exists),
  };
}

export function summarize(experiment: Experiment, trials: readonly Trial[]): SettingResult[] {
  const ordered = trials.toSorted((one, other) => one.number - other.number);
  return settingsOf(experiment).map((setting, index) => {
    const own = ordered.filter(({ number }) => Math.floor(number / experiment.runs) === index);
    const estimates = MEASURES.map((measure) => {
      const values = own.flatMap((trial) => trial[measure] ?? []);
      return [measure, values.length === 0 ? null : (measure === 'instability' ? estimateMean : estimateShare)(values)];
    });
    const undecided = own.filter(({ exists }) => exists === null).length;
    return {
      ...setting,
      markets: own.length,
      undecided,
      ...(Object.fromEntries(estimates) as Record<Measure, Estimate | null>),
    };
  });
}
