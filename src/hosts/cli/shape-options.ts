// The options that shape a generated market.
import { type Command, Option } from 'commander';
import { seedParameter, wholeNumber } from '../../app/operations/parameters';
import { Refusal } from '../../app/operations/refusal';
import { LIMITS } from '../../model/input/limits';
import { figure } from '../../model/words/english';
import { PRESETS, RESIDENCY } from '../../paper/experiments/generate';
import type { MarketShape } from '../../paper/experiments/residency-market';
import type { CoupleRule } from '../../paper/experiments/simulate';
import { parsedBy, withParameters } from './options';

export interface ShapeOptions {
  readonly preset?: keyof typeof PRESETS;
  readonly positions?: number;
  readonly ranks?: number;
  readonly coupleRanks?: number;
  readonly seed: number;
}

const MOST_RANKS = 1000;
const MOST_OPTIONS = 20_000_000;

export function withShape(command: Command, models: readonly string[]): Command {
  command
    .addOption(new Option('--model <model>', 'how the lists are drawn').choices(models).default(models[0]))
    .addOption(
      new Option('--preset <name>', "sizes like the paper's Table 1, or the US residency match").choices(
        Object.keys(PRESETS),
      ),
    )
    .option(
      '--positions <count>',
      `a job's positions, on average (default: ${RESIDENCY.positionsPerJob})`,
      parsedBy(wholeNumber(1, MOST_RANKS)),
    )
    .option(
      '--ranks <count>',
      `the length of a single's list (default: ${RESIDENCY.singleRanks})`,
      parsedBy(wholeNumber(1, MOST_RANKS)),
    )
    .option(
      '--couple-ranks <count>',
      `the length of a couple's list (default: ${RESIDENCY.coupleRanks})`,
      parsedBy(wholeNumber(1, MOST_RANKS)),
    );
  return withParameters(command, { seed: { ...seedParameter('the same seed gives the same result'), fallback: 1 } });
}

export const peopleCount = wholeNumber(2, LIMITS.people);

export function coupleRule(text: string): CoupleRule {
  if (text === 'sqrt') return text;
  const share = /^\d*\.?\d+%?$/.test(text) ? parseFloat(text) / (text.endsWith('%') ? 100 : 1) : NaN;
  if (share <= 1) return share;
  throw new Refusal('Give a share like 0.05 or 5%, or sqrt for √people couples.');
}

export function baseShape({ preset, positions, ranks, coupleRanks }: ShapeOptions): MarketShape {
  const base = preset ? PRESETS[preset] : RESIDENCY;
  return {
    ...base,
    positionsPerJob: positions ?? base.positionsPerJob,
    singleRanks: ranks ?? base.singleRanks,
    coupleRanks: coupleRanks ?? base.coupleRanks,
  };
}

export function checkShape({ people, coupleShare, singleRanks, coupleRanks, positionsPerJob }: MarketShape): void {
  const options = people * ((1 - coupleShare) * singleRanks + (coupleShare / 2) * coupleRanks);
  if (options > MOST_OPTIONS) throw new Refusal(`that market would have more than ${figure(MOST_OPTIONS)} options`);
  if (people / positionsPerJob > LIMITS.jobs)
    throw new Refusal(`that market would have more than ${figure(LIMITS.jobs)} jobs`);
}
