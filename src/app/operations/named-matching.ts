// Finds the matching that an option names, in the market or in a file, and judges it.
import type { LoadedMarket } from '../../model/input/loaded-market';
import type { NamedMatching } from '../../model/input/resolve-matching';
import { withRecordedLottery } from '../../model/lottery/carried-lottery';
import { overflowOf, withExtraPositions, type ExtraPositions } from '../../model/market/positions';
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
  return judgedResult(loaded, named);
}

export function judgedResult(loaded: LoadedMarket, named: NamedMatching): JudgedResult {
  const given = withRecordedLottery(loaded, named.record);
  const extra = overflowOf(given.market, named.matching);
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
