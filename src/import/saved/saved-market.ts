// Reads a saved match as a market with a kept result.
import { namedText, type NamedBytes } from '../../formats/named-bytes';
import { unusedName } from '../../language/print';
import { loadAssignment, OutdatedMatching, type LoadedMarket } from '../../model/input/loaded-market';
import { refusal } from '../../model/input/problems';
import { withLottery } from '../../model/lottery/with-lottery';
import { withStability } from '../../model/market/market';
import { withExtraPositions } from '../../model/market/positions';
import { storedRecord } from '../../model/record/record';
import type { TableOptions } from '../read-tables';
import { isSavedMatch } from './recognise';
import { readSavedMatch } from './saved-match';

/** It has the result's extra positions, definition and lottery, so that the result is judged as it was found. */
export async function readSavedMarket(
  file: NamedBytes,
  options: TableOptions,
  read: (files: readonly NamedBytes[], options: TableOptions, isSeen: boolean) => Promise<LoadedMarket>,
): Promise<LoadedMarket> {
  const { files, reading, answers, corrections, search, result } = readSavedMatch(file);
  if (files.some(isSavedMatch)) throw refusal('unreadable-file', { file: file.name }, 'this holds another saved match');
  const own = withoutGaps(options);
  // Whoever found a result has seen how the tables are read.
  const isSeen = result !== undefined && !own.reading && !own.withdraw;
  const given = await read(files, { reading, answers, ...own, corrections, keepsOutdated: true }, isSeen);
  const record = result && storedRecord(result.record);
  const extra = given.market.jobNames.flatMap((name, job) =>
    Object.hasOwn(record?.extraPositions ?? {}, name) ? [[job, record?.extraPositions?.[name] as number] as const] : [],
  );
  const market = withStability(withExtraPositions(given.market, extra), search.stability);
  const seed = record?.seed ?? search.breakTies;
  const loaded =
    seed === undefined ? { ...given, market } : withLottery({ ...given, market }, seed, record?.lotteryOrder);
  if (!result) return loaded;
  const blocks = [...loaded.matchings, ...(loaded.outdated ?? [])];
  const [name, index] = [unusedName('result', blocks), blocks.length];
  const locate: LoadedMarket['locate'] = (spot) =>
    spot.side === 'matching' && spot.index === index ? { file: file.name } : loaded.locate(spot);
  try {
    const kept = { ...loadAssignment(market, result.assignment, name, () => ({ file: file.name })), index, record };
    return { ...loaded, locate, matchings: [...loaded.matchings, kept], keptResult: name };
  } catch (error) {
    if (!(error instanceof OutdatedMatching && options.keepsOutdated)) throw error;
    return { ...loaded, locate, outdated: [...(loaded.outdated ?? []), { ...error.draft, index, record }] };
  }
}

function withoutGaps(options: TableOptions): TableOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** For wherever a file with a result is asked for. */
export function resultFileOf(file: NamedBytes): NamedBytes {
  const { result } = readSavedMatch(file);
  if (!result) throw refusal('unreadable-file', { file: file.name }, 'this match was saved before it had a result');
  return { ...namedText(file.name, JSON.stringify(result)), format: 'json' };
}
