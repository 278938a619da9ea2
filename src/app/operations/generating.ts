// The options that shape a generated market, for the command line, the editor and the library.
import { LIMITS } from '../../model/input/limits';
import { figure } from '../../model/words/english';
import { MODELS, PRESETS, RESIDENCY } from '../../paper/experiments/generate';
import type { Recipe } from '../../paper/experiments/generated';
import type { MarketShape } from '../../paper/experiments/residency-market';
import { shapeOf, type CoupleRule } from '../../paper/experiments/simulate';
import type { TextbookSize } from '../../paper/experiments/textbook-market';
import { choiceParameter, seedParameter, wholeNumber, type Parameter, type ParametersFor } from './parameters';
import { Refusal } from './refusal';

export interface ShapeOptions {
  readonly preset?: keyof typeof PRESETS;
  readonly positions?: number;
  readonly ranks?: number;
  readonly coupleRanks?: number;
  readonly seed: number;
}

export interface GenerateOptions extends ShapeOptions, Partial<TextbookSize> {
  readonly model: Recipe['model'];
  readonly people?: number;
  readonly couples?: CoupleRule;
  readonly ownLists?: number;
}

const MOST_RANKS = 1000;
const MOST_OPTIONS = 20_000_000;
/** The pairs of two such lists still fit in one list. */
const LONGEST_OWN_LIST = 700;
const LARGEST_EXAMPLE = 2000;
/** A couple ranks every pair, and that has to fit in one list. */
const MOST_TEXTBOOK_JOBS = 700;
export const TEXTBOOK: TextbookSize = { jobs: 4, singles: 2, coupleCount: 1 };

export const peopleCount = wholeNumber(2, LIMITS.people);

export function coupleRule(text: string): CoupleRule {
  if (text === 'sqrt') return text;
  const share = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) / (text.endsWith('%') ? 100 : 1) : NaN;
  if (share <= 1) return share;
  throw new Refusal('Give a share like 0.05 or 5%, or sqrt for √people couples.');
}

function countParameter(description: string, usual: number, least: number, most: number): Parameter<number> {
  return {
    placeholder: 'count',
    description: `${description} (default: ${usual})`,
    fromText: wholeNumber(least, most),
  };
}

export function modelParameter<Name extends string>(models: readonly Name[]): Parameter<Name> {
  return { ...choiceParameter('model', 'how the lists are drawn', models), fallback: models[0] };
}

export const SHAPING: ParametersFor<ShapeOptions> = {
  preset: choiceParameter(
    'name',
    "sizes like the paper's Table 1, or the US residency match",
    Object.keys(PRESETS) as (keyof typeof PRESETS)[],
  ),
  positions: countParameter("a job's positions, on average", RESIDENCY.positionsPerJob, 1, MOST_RANKS),
  ranks: countParameter("the length of a single's list", RESIDENCY.singleRanks, 1, MOST_RANKS),
  coupleRanks: countParameter("the length of a couple's list", RESIDENCY.coupleRanks, 1, MOST_RANKS),
  seed: { ...seedParameter('the same seed gives the same result'), fallback: 1 },
};

export const GENERATING: ParametersFor<GenerateOptions> = {
  people: countParameter('how many people', RESIDENCY.people, 2, LIMITS.people),
  couples: {
    placeholder: 'share',
    description: `the share of people in couples (default: ${RESIDENCY.coupleShare})`,
    fromText: coupleRule,
  },
  ownLists: {
    placeholder: 'count',
    description: 'give each partner an own list of this length, and each couple together > apart > alone',
    fromText: wholeNumber(1, LONGEST_OWN_LIST),
  },
  model: modelParameter([...MODELS, 'textbook', 'example-4-3']),
  ...SHAPING,
  jobs: countParameter("a textbook market's jobs", TEXTBOOK.jobs, 1, MOST_TEXTBOOK_JOBS),
  singles: countParameter("a textbook market's singles", TEXTBOOK.singles, 0, 10_000),
  coupleCount: countParameter("a textbook market's couples", TEXTBOOK.coupleCount, 0, 10_000),
};

export function baseShape({ preset, positions, ranks, coupleRanks }: ShapeOptions): MarketShape {
  const base = preset ? PRESETS[preset] : RESIDENCY;
  return {
    ...base,
    positionsPerJob: positions ?? base.positionsPerJob,
    singleRanks: ranks ?? base.singleRanks,
    coupleRanks: coupleRanks ?? base.coupleRanks,
  };
}

function checkOptionCount(options: number): void {
  if (options > MOST_OPTIONS) throw new Refusal(`that market would have more than ${figure(MOST_OPTIONS)} options`);
}

export function checkShape({ people, coupleShare, singleRanks, coupleRanks, positionsPerJob }: MarketShape): void {
  checkOptionCount(people * ((1 - coupleShare) * singleRanks + (coupleShare / 2) * coupleRanks));
  if (people / positionsPerJob > LIMITS.jobs)
    throw new Refusal(`that market would have more than ${figure(LIMITS.jobs)} jobs`);
}

/** Refuses an option that the model would pass over. */
export function recipeOf(options: GenerateOptions): Recipe {
  const { model, seed, people, couples, preset, positions, ranks, coupleRanks, ownLists } = options;
  const isAnyGiven = (...values: unknown[]): boolean => values.some((value) => value !== undefined);
  const isShaped = isAnyGiven(couples, preset, positions, ranks, coupleRanks, ownLists);
  if (ownLists && coupleRanks)
    throw new Refusal("own lists decide the length of a couple's list; give --own-lists or --couple-ranks");
  if (model === 'textbook') {
    if (isShaped || people !== undefined)
      throw new Refusal('a textbook market takes only --jobs, --singles, --couple-count and --seed');
    const { jobs = TEXTBOOK.jobs, singles = TEXTBOOK.singles, coupleCount = TEXTBOOK.coupleCount } = options;
    if (singles + coupleCount === 0) throw new Refusal('a market needs a single or a couple');
    checkOptionCount(jobs * (singles + coupleCount * (jobs + 1)));
    return { model, seed, shape: { jobs, singles, coupleCount } };
  }
  if (isAnyGiven(options.jobs, options.singles, options.coupleCount))
    throw new Refusal('--jobs, --singles and --couple-count go with --model textbook');
  const base = { ...baseShape(options), ...(ownLists && { ownLists, coupleRanks: ownLists * (ownLists + 2) }) };
  const shape = shapeOf(base, { people: people ?? base.people, couples: couples ?? base.coupleShare });
  checkShape(shape);
  if (model === 'example-4-3' && (shape.people > LARGEST_EXAMPLE || isShaped))
    throw new Refusal(`Example 4.3 takes only --people, up to ${figure(LARGEST_EXAMPLE)}`);
  return { model, shape, seed };
}
