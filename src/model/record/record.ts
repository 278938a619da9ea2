// What is kept with a result so that it can be checked later, as data and as lines that read back.
import { version } from '../../../package.json';
import { type Market, STABILITIES, type Stability } from '../market/market';
import type { Judgement, Verdict } from '../market/stability';
import { plain } from '../words/marks';
import { printable, quote } from '../words/names';
import { fingerprintOf } from './fingerprint';

export interface ResultRecord {
  /** Which matching it is, in a few words. */
  matching: string;
  verdict: Verdict;
  /** What it was optimised for, the most important first. */
  goals: string[];
  stability: Stability;
  /** Of the lottery that broke the ties, if one did. */
  seed: number | null;
  /** How many positions each job has more than in the market. */
  extraPositions: Record<string, number>;
  /** Of Matchwright. */
  version: string;
  /** Of the market as given: before any lottery, and without the extra positions. */
  fingerprint: string;
}

/** A market as it was read. A `MarketAsRead` is one, and so is `{ market }`. */
export interface GivenMarket {
  readonly market: Market;
  readonly beforeLottery?: Market;
  readonly lottery?: { readonly seed: number };
}

/** The fingerprint that a record holds, which no lottery changes. */
export function givenFingerprint({ market, beforeLottery }: GivenMarket): string {
  return fingerprintOf(beforeLottery ?? market);
}

export interface RecordedResult {
  readonly label: string;
  /** Its market may have more positions than the given one. */
  readonly judgement: Judgement;
  readonly goals?: readonly string[];
}

export function recordOf(given: GivenMarket, { label, judgement, goals = [] }: RecordedResult): ResultRecord {
  const { jobNames, positions, stability = 'kpr' } = judgement.market;
  const added = jobNames.map((name, job) => [name, positions[job] - given.market.positions[job]] as const);
  return {
    matching: plain(label),
    verdict: judgement.verdict,
    goals: [...goals],
    stability,
    seed: given.lottery?.seed ?? null,
    extraPositions: Object.fromEntries(added.filter(([, count]) => count > 0)),
    version,
    fingerprint: givenFingerprint(given),
  };
}

/** For a workbook's notes, a report, or the comments above a `matching` block. Stored files hold these very titles. */
export function recordLines(record: ResultRecord): string[] {
  const extra = Object.entries(record.extraPositions).map(([job, count]) => `${count} at ${quote(job)}`);
  return [
    `Result: ${printable(record.matching)}`,
    `Verdict: ${record.verdict}`,
    `Goals: ${record.goals.join(', ') || 'none'}`,
    `Definition of stability: ${record.stability}`,
    `Lottery seed: ${record.seed ?? 'none'}`,
    ...(extra.length > 0 ? extra : ['none']).map((each) => `Extra positions: ${each}`),
    `Matchwright version: ${record.version}`,
    `Market fingerprint: ${record.fingerprint}`,
  ];
}

/** The part of a record that a later check goes by. */
export type StoredRecord = Pick<ResultRecord, 'fingerprint' | 'goals' | 'extraPositions' | 'seed'> & {
  stability?: Stability;
};

/** Reads `recordLines` back from among other lines. Nothing without a fingerprint. */
export function recordInLines(lines: readonly string[]): StoredRecord | undefined {
  const values = (title: string): string[] =>
    lines.filter((line) => line.startsWith(`${title}: `)).map((line) => line.slice(title.length + 2).trim());
  const extra = values('Extra positions').flatMap((value) => {
    const [, count, job] = /^(\d+) at ("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*")$/u.exec(value) ?? [];
    return job ? [[JSON.parse(job) as string, Number(count)] as const] : [];
  });
  return storedRecord({
    fingerprint: values('Market fingerprint').at(-1),
    goals: values('Goals')
      .at(-1)
      ?.split(', ')
      .filter((goal) => goal !== 'none'),
    stability: values('Definition of stability').at(-1),
    seed: Number(values('Lottery seed').at(-1)),
    extraPositions: Object.fromEntries(extra),
  });
}

/** Keeps what is well formed, since a stored file may have been edited. */
export function storedRecord(fields: Readonly<Record<string, unknown>>): StoredRecord | undefined {
  const { fingerprint, goals, stability, seed, extraPositions } = fields;
  if (typeof fingerprint !== 'string') return undefined;
  const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
  const extra = Object.entries<unknown>({ ...(extraPositions as object) });
  return {
    fingerprint,
    goals: [goals].flat().filter((goal): goal is string => typeof goal === 'string' && /^[a-z-]+$/.test(goal)),
    stability: STABILITIES.find((each) => each === stability),
    seed: isCount(seed) ? seed : null,
    extraPositions: Object.fromEntries(extra.filter((entry): entry is [string, number] => isCount(entry[1]))),
  };
}
