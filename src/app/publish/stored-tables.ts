import type { NamedBytes } from '../../formats/named-bytes';
import { openTables } from '../../formats/tables/open';
import { applyReading } from '../../import/apply';
import { readReading } from '../../import/stored';
import { editedSources } from '../../model/input/edited-sources';
import type { LoadedMarket, TableSources } from '../../model/input/loaded-market';
import { MarketError } from '../../model/input/problems';
import { withStability } from '../../model/market/market';
import { isSameMarket } from '../../model/market/same-market';
import { count } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { Refusal } from '../operations/refusal';
import { LotteryNeeded } from '../operations/strict-lists';
import { publish, type Publication, type Published } from './publish';
import type { Result } from './result';

// Publishes on a thread, for a market that was imported from tables and may have been edited since.

export interface StoredRequest {
  readonly result: Result;
  readonly publication: Publication;
  /** The tables and their stored reading, for the organiser's own columns. */
  readonly stored?: { readonly files: readonly NamedBytes[]; readonly saved: NamedBytes };
}

/** With `obstacle`, there is no file. */
export type StoredEnd = Published | { readonly obstacle: string };

export async function publishWithStored({ result, publication, stored }: StoredRequest): Promise<StoredEnd> {
  try {
    const { sources, warnings } = stored ? await ownRows(result, publication, stored) : { warnings: [] };
    const file = await publish(result, publication, sources);
    return { ...file, warnings: [...(file.warnings ?? []), ...warnings] };
  } catch (error) {
    if (error instanceof LotteryNeeded) return { obstacle: error.reason };
    if (error instanceof MarketError || error instanceof Refusal) return { obstacle: error.message };
    throw error;
  }
}

/** Either side may have been edited, so people are found by name. Letters can do without the tables. */
async function ownRows(
  { judgement: { market } }: Result,
  publication: Publication,
  { files, saved }: NonNullable<StoredRequest['stored']>,
): Promise<{ sources?: TableSources; warnings: string[] }> {
  const read = async (): Promise<LoadedMarket> =>
    applyReading(await openTables(files, () => {}), await readReading(saved), () => {});
  if (publication.kind === 'ownTable') {
    const loaded = await read();
    const { sources, newcomers, remarks } = editedSources(loaded, market);
    const cause = `${spell(newcomers[0] ?? '')} has no row; add it, and use Import Again`;
    if (newcomers.length > 0) throw new Refusal(`the tables and the market no longer have the same people: ${cause}`);
    const differ = "The tables' lists differ from the market's. The result is the market's.";
    const areSame = isSameMarket(withStability(loaded.market, market.stability), market);
    return { sources, warnings: [...(areSame ? [] : [differ]), ...remarks] };
  }
  if (publication.kind !== 'letters' || publication.format === 'html' || publication.options.rosters)
    return { warnings: [] };
  const without = (cause: string): { warnings: string[] } => ({
    warnings: [`Your own columns are left out: ${cause}`],
  });
  try {
    const { sources, newcomers, remarks } = editedSources(await read(), market);
    if (!sources) return without('no one table has every applicant.');
    const warning = `Your own columns are empty for ${count(newcomers.length, 'person', 'people')} whom the tables do not name.`;
    return { sources, warnings: [...(newcomers.length > 0 ? [warning] : []), ...remarks] };
  } catch (error) {
    if (error instanceof MarketError) return without(error.message.split('\n')[0]);
    throw error;
  }
}
