// Sets what a stored result recorded beside the market that it is now read with.
import type { Finding } from '../input/findings';
import { MarketError, problemsOf, type Place } from '../input/problems';
import type { Market, Matching } from '../market/market';
import { listed } from '../words/english';
import { printable, spell } from '../words/names';
import { fingerprintOf, rowsHashOf } from './fingerprint';
import { listsKey } from './lists-key';
import { givenFingerprint, provenanceOf, type GivenMarket, type Provenance, type StoredRecord } from './record';

/** The market is the recorded one, that one with the result's extra positions written into it, or another. */
export function marketStanding(record: StoredRecord, given: GivenMarket): 'same' | 'with-extra' | 'changed' {
  const market = given.beforeLottery ?? given.market;
  if (record.fingerprint === undefined) return listsKey(market) === record.lists ? 'same' : 'changed';
  if (fingerprintOf(market) === record.fingerprint) return 'same';
  const extra = new Map(Object.entries(record.extraPositions ?? {}));
  const positions = market.positions.map((each, job) => each - (extra.get(market.jobNames[job]) ?? 0));
  const without: Market = { ...market, positions };
  const couldBe = extra.size > 0 && positions.every((each) => each >= 0);
  return couldBe && fingerprintOf(without) === record.fingerprint ? 'with-extra' : 'changed';
}

function changedMarket(record: StoredRecord, given: GivenMarket, at: Place): Finding<Place>[] {
  if (marketStanding(record, given) !== 'changed') return [];
  const message =
    record.fingerprint === undefined
      ? 'this result was kept for other lists: a list, a number of positions or the order of declarations has changed since'
      : `the market's fingerprint differs from the one that this result records (${printable(record.fingerprint)} then, ` +
        `${givenFingerprint(given)} now): a name, a list or a number of positions has changed since`;
  return [{ code: 'changed-market', at, message }];
}

/** Whether someone is placed otherwise than when the record was written. */
export function isEdited({ rows }: StoredRecord, market: Market, matching: Matching): boolean {
  return rows !== undefined && rows !== rowsHashOf(market, matching);
}

/** What the record still says of the matching: nothing, once its market or its rows have changed. */
export function standingProvenance(record: StoredRecord, given: GivenMarket, matching: Matching): Provenance {
  const holds = marketStanding(record, given) !== 'changed' && !isEdited(record, given.market, matching);
  return holds ? provenanceOf(record) : {};
}

/** What makes this judgement another than the one that was recorded. */
export function recordFindings(
  record: StoredRecord,
  given: GivenMarket,
  matching: Matching,
  at: Place,
): Finding<Place>[] {
  const { stability = 'kpr', lottery } = given.market;
  const seed = lottery?.seed;
  const findings = changedMarket(record, given, at);
  if (isEdited(record, given.market, matching)) {
    const message = 'its rows have changed since this result was written, so its record no longer speaks for it';
    findings.push({ code: 'changed-result', at, message });
  }
  const add = (message: string): unknown => findings.push({ code: 'changed-rules', at, message });
  if (record.stability && record.stability !== stability)
    add(`this result was found with --stability ${record.stability}, and is judged here by ${stability}`);
  if (typeof record.seed === 'number' && record.seed !== seed) {
    const here = seed === undefined ? 'without that lottery' : `with seed ${seed}`;
    add(`this result was found with --break-ties ${record.seed}, and is judged here ${here}`);
  }
  return findings;
}

/** Adds what the record says of a result that does not fit the market, which is mostly the cause. */
export function explainedMisfit(
  { problems }: MarketError,
  record: StoredRecord | undefined,
  given: GivenMarket,
  at: Place,
): MarketError {
  const extra = Object.entries(record?.extraPositions ?? {}).map(([job, count]) => `${count} at ${spell(job)}`);
  const origin =
    extra.length > 0
      ? `it was found with extra positions (${listed(extra)}), so`
      : 'if it was found with extra positions,';
  const hint = `; ${origin} add --extra-positions, or give the market that solve --save-market wrote`;
  const first = record && extra.length === 0 ? -1 : problems.findIndex(({ code }) => code === 'overfull-job');
  return new MarketError([
    ...problems.map((each, index) => (index === first ? { ...each, message: each.message + hint } : each)),
    ...problemsOf(record ? changedMarket(record, given, at) : []),
  ]);
}
