import { range, type Market } from '../market/market';
import { printable, quote } from '../words/names';
import { listsKey } from './lists-key';
import { storedRecord, type ResultRecord, type StoredRecord } from './record';

// A record as lines that read back: in a workbook's notes, a report, or the comments of a `matching` block.

const NAMES_A_LINE = 20;
const QUOTED = /"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*"/gu;
const KEPT = /^Kept result\b(.*)/;

function nameLines(title: string, names: readonly string[] = []): string[] {
  return range(0, names.length / NAMES_A_LINE).map((line) => {
    const some = names.slice(line * NAMES_A_LINE, (line + 1) * NAMES_A_LINE);
    return `${title}: ${some.map(quote).join(', ')}`;
  });
}

const LEFT_OUT = 'Left out of the tables';

export function leftOutLines(leftOut: readonly string[] = []): string[] {
  return leftOut.map((each) => `${LEFT_OUT}: ${printable(each)}`);
}

/** What the comments that open an imported market say was left out. */
export function leftOutAtTop(text: string): string[] {
  const top = /^(?:\s*\/\/.*)*/.exec(text.slice(0, 100_000))?.[0] ?? '';
  return Array.from(top.matchAll(new RegExp(`^// ${LEFT_OUT}: (.*)`, 'gm')), ([, each]) => each);
}

/** What a person should see of it. Stored files hold these very titles. */
export function recordLines(record: ResultRecord): string[] {
  const extra = Object.entries(record.extraPositions).map(([job, count]) => `${count} at ${quote(job)}`);
  return [
    `Result: ${printable(record.matching)}`,
    `Verdict: ${record.verdict}`,
    `Goals: ${record.goals.join(', ') || 'none'}`,
    `Definition of stability: ${record.stability}`,
    `Lottery seed: ${record.seed ?? 'none'}`,
    ...nameLines('Seed of the draw', record.draw === undefined ? [] : [record.draw]),
    ...(extra.length > 0 ? extra : ['none']).map((each) => `Extra positions: ${each}`),
    ...nameLines('Ruled out for extra positions', record.ruledOut),
    ...leftOutLines(record.leftOut),
    `Matchwright version: ${record.version}`,
    `Market fingerprint: ${record.fingerprint}`,
    `Hash of the rows: ${record.rows}`,
  ];
}

/** For a file from which the result is read back. */
export function wholeRecordLines(record: ResultRecord): string[] {
  return [
    ...recordLines(record),
    ...nameLines('Lottery order of people', record.lotteryOrder?.people),
    ...nameLines('Lottery order of jobs', record.lotteryOrder?.jobs),
  ];
}

/** The comments that open a block which holds a result. */
export function keptLines(record: ResultRecord, market: Market): string[] {
  return [`Kept result for lists ${listsKey(market)}.`, ...wholeRecordLines(record)];
}

/** Reads a record back from among other lines. A kept block may have its first line alone, with the goals and seed in it. */
export function recordInLines(lines: readonly string[]): StoredRecord | undefined {
  const values = (title: string): string[] =>
    lines.filter((line) => line.startsWith(`${title}: `)).map((line) => line.slice(title.length + 2).trim());
  const namesIn = (text: string): string[] => (text.match(QUOTED) ?? []).map((name) => JSON.parse(name) as string);
  const names = (title: string): string[] => values(title).flatMap(namesIn);
  const kept = lines.map((line) => KEPT.exec(line)?.[1]).find((facts) => facts !== undefined);
  const fact = (pattern: RegExp): string | undefined => pattern.exec(kept ?? '')?.[1];
  return storedRecord({
    lists: kept === undefined ? undefined : (fact(/lists (\w+)/) ?? ''),
    fingerprint: values('Market fingerprint').at(-1),
    rows: values('Hash of the rows').at(-1),
    matching: values('Result').at(-1),
    goals: (values('Goals').at(-1) ?? fact(/goal ([\w,]+)/))?.split(/, ?/).filter((goal) => goal !== 'none'),
    stability: values('Definition of stability').at(-1),
    seed: Number(values('Lottery seed').at(-1) ?? fact(/seed (\d+)/)),
    lotteryOrder: { people: names('Lottery order of people'), jobs: names('Lottery order of jobs') },
    extraPositions: Object.fromEntries(
      values('Extra positions').flatMap((value) => namesIn(value).map((job) => [job, parseInt(value)] as const)),
    ),
    draw: names('Seed of the draw').at(-1),
    ruledOut: names('Ruled out for extra positions'),
  });
}

export function recordInComments(lines: readonly string[]): StoredRecord | undefined {
  return recordInLines(lines.flatMap((line) => /^\s*\/\/ ?(.*)/.exec(line)?.[1] ?? []));
}

const OPENING_COMMENTS = /\s*\{((?:\s*\/\/.*)+)/y;

/** The record with which a kept block opens. `afterName` is where its name ends in the text. */
export function keptRecordAt(text: string, afterName: number): StoredRecord | undefined {
  OPENING_COMMENTS.lastIndex = afterName;
  const record = recordInComments(OPENING_COMMENTS.exec(text)?.[1].split(/\r\n?|\n/) ?? []);
  return record?.lists === undefined ? undefined : record;
}
