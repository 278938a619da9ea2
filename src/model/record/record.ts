// What is kept with a result so that it can be checked later.
import { version } from '../../../package.json';
import { MAX_SEED } from '../lottery/random';
import type { LotteryOrder } from '../market/earlier';
import { STABILITIES, type Market, type Stability } from '../market/market';
import { addedPositions } from '../market/positions';
import type { Judgement, Verdict } from '../market/stability';
import { plain } from '../words/marks';
import { fingerprintOf, rowsHashOf } from './fingerprint';

export interface ResultRecord {
  /** Which matching it is, in a few words. */
  matching: string;
  verdict: Verdict;
  /** What it was optimised for, the most important first. */
  goals: string[];
  stability: Stability;
  /** Of the lottery that broke the ties, if one did. */
  seed: number | null;
  /** That lottery's order, in which everyone keeps their place after a late change. */
  lotteryOrder?: { people: readonly string[]; jobs: readonly string[] };
  /** The seed of the draw that chose among equally good matchings. Every search with a goal has one. */
  draw?: string;
  /** How many positions each job has more than in the market. */
  extraPositions: Record<string, number>;
  /** The jobs that were not allowed an extra position. */
  ruledOut?: readonly string[];
  /** What of the tables was not read. It may have been meant as a rule. */
  leftOut?: readonly string[];
  /** Of Matchwright. */
  version: string;
  /** Of the market as given: before any lottery, and without the extra positions. */
  fingerprint: string;
  /** A hash of who is placed where. */
  rows: string;
}

/** How a result came about. Its lottery counts only once the given market has been put through it. */
export type Provenance = Partial<Pick<ResultRecord, 'goals' | 'seed' | 'lotteryOrder' | 'ruledOut' | 'draw'>>;

/** A record as it is read back. An older or edited file may lack any part. */
export type StoredRecord = Partial<Omit<ResultRecord, 'verdict' | 'version'>> & {
  /** The `listsKey` in a kept block. */
  lists?: string;
};

/** A market as it was read. A `LoadedMarket` is one, and so is `{ market }`. */
export interface GivenMarket {
  readonly market: Market;
  readonly beforeLottery?: Market;
  readonly lotteryOrder?: LotteryOrder;
  readonly leftOut?: readonly string[];
}

/** The fingerprint that a record holds, which no lottery changes. */
export function givenFingerprint({ market, beforeLottery }: GivenMarket): string {
  return fingerprintOf(beforeLottery ?? market);
}

export interface RecordedResult {
  readonly given: GivenMarket;
  readonly label: string;
  /** Its market may have more positions than the given one. */
  readonly judgement: Judgement;
  readonly provenance?: Provenance;
}

export function recordOf({ given, label, judgement, provenance = {} }: RecordedResult): ResultRecord {
  const { market, matching, verdict } = judgement;
  const { goals = [], ruledOut = [], draw } = provenance;
  const seed = given.market.lottery?.seed ?? null;
  const lotteryOrder = given.market.lottery && given.lotteryOrder;
  const extra = addedPositions(given.market, market).map(([job, count]) => [market.jobNames[job], count] as const);
  return {
    matching: plain(label),
    verdict,
    goals: [...goals],
    stability: market.stability ?? 'kpr',
    seed,
    ...(lotteryOrder && { lotteryOrder }),
    ...(draw !== undefined && { draw }),
    extraPositions: Object.fromEntries(extra),
    ...(ruledOut.length > 0 && { ruledOut }),
    ...(given.leftOut?.length && { leftOut: given.leftOut }),
    version,
    fingerprint: givenFingerprint(given),
    rows: rowsHashOf(market, matching),
  };
}

export function provenanceOf({ goals, seed, lotteryOrder, ruledOut, draw }: StoredRecord): Provenance {
  return { goals, seed, lotteryOrder, ruledOut, draw };
}

/** Keeps what is well formed, since a stored file may have been edited. Nothing if it does not tell its market. */
export function storedRecord(fields: Readonly<Record<string, unknown>>): StoredRecord | undefined {
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  const texts = (value: unknown): string[] => [...new Set([value].flat().flatMap((each) => text(each) ?? []))];
  const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
  const [fingerprint, lists] = [text(fields.fingerprint), text(fields.lists)];
  if (fingerprint === undefined && lists === undefined) return undefined;
  const extra = Object.entries<unknown>({ ...(fields.extraPositions as object) });
  const order: { people?: unknown; jobs?: unknown } = { ...(fields.lotteryOrder as object) };
  const lotteryOrder = { people: texts(order.people), jobs: texts(order.jobs) };
  return {
    ...{ fingerprint, lists, matching: text(fields.matching), rows: text(fields.rows), draw: text(fields.draw) },
    goals: texts(fields.goals).filter((goal) => /^[a-z-]+$/.test(goal)),
    stability: STABILITIES.find((each) => each === fields.stability),
    seed: isCount(fields.seed) && fields.seed <= MAX_SEED ? fields.seed : null,
    lotteryOrder: lotteryOrder.people.length > 0 ? lotteryOrder : undefined,
    extraPositions: Object.fromEntries(extra.filter((entry): entry is [string, number] => isCount(entry[1]))),
    ruledOut: texts(fields.ruledOut),
  };
}
