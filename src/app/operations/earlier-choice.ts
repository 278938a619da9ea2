// The option that names an earlier result.
import { asEarlier, earlierResult } from '../../model/input/earlier-result';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { entriesOf } from '../../model/input/to-draft';
import type { EarlierResult } from '../../model/market/earlier';
import { storedRecord, type StoredRecord } from '../../model/record/record';
import type { Assignment } from '../../model/words/assignment';
import { noSuchMatching } from './named-matching';
import type { Surroundings } from './operation';
import { fieldsOf, textParameter, type Parameter } from './parameters';
import { Refusal } from './refusal';

export interface GivenResult {
  readonly assignment: Assignment;
  readonly record?: StoredRecord;
}

/** A program may give each person's job, or a whole result. */
export const CLOSEST_TO: Parameter<string | GivenResult> = {
  ...textParameter(
    'name|file',
    "move the fewest people from an earlier result: one of the market's matchings, or a file",
  ),
  fromValue(value) {
    if (typeof value === 'string') return value;
    const { assignment, record } = fieldsOf(value);
    const given = typeof assignment === 'object' && assignment !== null ? assignment : value;
    const isJob = (job: unknown): boolean => job === null || typeof job === 'string';
    if (typeof given === 'object' && Object.values(fieldsOf(given)).every(isJob))
      return { assignment: given as Assignment, record: storedRecord(fieldsOf(record)) };
    throw new Refusal("Give a matching's name, a result, or each person's job.");
  },
};

export async function findEarlier(
  loaded: LoadedMarket,
  wanted: string | GivenResult,
  around: Pick<Surroundings, 'openEarlier'>,
): Promise<EarlierResult> {
  const { matchings, outdated = [] } = loaded;
  if (typeof wanted !== 'string')
    return earlierResult(loaded, { name: 'closestTo', entries: entriesOf(wanted.assignment) }, wanted.record);
  const isWanted = ({ name }: { name: string }): boolean => name === wanted.normalize('NFC');
  const [fitting, draft] = [matchings.find(isWanted), outdated.find(isWanted)];
  const found = fitting
    ? asEarlier(fitting)
    : draft
      ? earlierResult(loaded, draft, draft.record)
      : await around.openEarlier?.(wanted, loaded);
  if (found) return found;
  throw noSuchMatching(wanted, [...matchings, ...outdated]);
}
