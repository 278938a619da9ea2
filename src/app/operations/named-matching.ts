// Finds the matching that an option names, in the market or in a file, and judges it.
import type { LoadedMarket } from '../../model/input/loaded-market';
import type { NamedMatching } from '../../model/input/resolve-matching';
import { withRecordedLottery } from '../../model/lottery/carried-lottery';
import { limitsOf } from '../../model/market/limits';
import type { Market } from '../../model/market/market';
import { neededPositions, withExtraPositions, type ExtraPositions } from '../../model/market/positions';
import { judge, type Judgement } from '../../model/market/stability';
import { listed } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { additionText } from '../../results/repair';
import type { Surroundings } from './operation';
import { Refusal } from './refusal';

export const EXTRA_FOR_FILE = "give each job the extra positions that the file's matching needs";

export function extraLines({ market }: Judgement, extra: ExtraPositions): string[] {
  return extra.length > 0 ? [`It is judged with more than the market has: ${additionText(market, extra)}.`] : [];
}

export interface JudgedResult {
  /** With the order of the result's own lottery, if it has the same seed. */
  readonly given: LoadedMarket;
  readonly named: NamedMatching;
  readonly judgement: Judgement;
  readonly extra: ExtraPositions;
}

/** With `mayOverflow`, a job gets the positions that the matching needs. */
export async function judgedMatching(
  loaded: LoadedMarket,
  wanted: string,
  mayOverflow: boolean | undefined,
  around: Surroundings,
): Promise<JudgedResult> {
  const { market, beforeLottery = market } = loaded;
  const positions = market.positions.map(() => market.personNames.length);
  // The fingerprint goes by `beforeLottery`, which keeps the true positions.
  const roomy = { ...loaded, beforeLottery, market: { ...market, positions } };
  const named = await findMatching(mayOverflow ? roomy : loaded, wanted, around);
  return judgedResult(loaded, named, mayOverflow);
}

/** Under a cap, the rows do not tell at which job of the group a position was added, but a record does. */
function positionsFor(market: Market, { matching, record }: NamedMatching): ExtraPositions {
  const needed = neededPositions(market, matching);
  const added = new Map(Object.entries(needed.length > 0 && limitsOf(market) ? (record?.extraPositions ?? {}) : {}));
  const recorded = market.jobNames.flatMap((name, job) =>
    added.has(name) ? [[job, added.get(name) as number] as const] : [],
  );
  return recorded.length > 0 && neededPositions(withExtraPositions(market, recorded), matching).length === 0
    ? recorded
    : needed;
}

export function judgedResult(loaded: LoadedMarket, named: NamedMatching, mayOverflow = false): JudgedResult {
  const given = withRecordedLottery(loaded, named.record);
  const extra = mayOverflow ? positionsFor(given.market, named) : [];
  return { given, named, extra, judgement: judge(withExtraPositions(given.market, extra), named.matching) };
}

/** One of the market's own matchings or, failing that, a file. */
async function findMatching(loaded: LoadedMarket, wanted: string, around: Surroundings): Promise<NamedMatching> {
  const { matchings } = loaded;
  const found =
    matchings.find(({ name }) => name === wanted.normalize('NFC')) ?? (await around.openMatching?.(wanted, loaded));
  if (found) return found;
  throw noSuchMatching(wanted, matchings);
}

export function noSuchMatching(wanted: string, matchings: readonly { readonly name: string }[]): Refusal {
  const known = matchings.length === 0 ? 'none' : listed(matchings.map(({ name }) => spell(name)));
  return new Refusal(`there is no file and no matching named ${spell(wanted)}; the market has ${known}`);
}
