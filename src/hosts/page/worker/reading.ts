// Reads files of any format into a market to keep, and into what the import view shows of it.
import { noting, previewTables, type ImportRequest } from '../../../app/tasks/import-tables';
import { accountOf, withoutSamples } from '../../../import/apply/account';
import { areTables, readMarket } from '../../../import/read';
import { versioned, type Reading } from '../../../import/reading';
import type { LoadedMarket } from '../../../model/input/loaded-market';
import { toDraft } from '../../../model/input/to-draft';
import { hasTies } from '../../../model/market/ranks';
import { definitionOf } from '../../../model/words/definition';
import { setupOf } from '../../../ui/corrections/setup';
import type { ImportPreview } from '../../../ui/import/import-preview';
import { listPreviews, remarkOf, type Said } from '../../../ui/import/make-preview';
import type { MarketRead } from '../calls';

export interface KeptMarket {
  readonly title: string;
  readonly loaded: LoadedMarket;
  /** Of tables. */
  readonly reading?: Reading;
}

interface Opened {
  readonly preview: ImportPreview;
  readonly read?: Omit<KeptMarket, 'title'>;
}

const NO_TABLES = versioned({ tables: [], positions: 1, emptyJobLists: 'no-one' });

export async function readKept(
  request: ImportRequest,
  report?: (message: string) => void,
): Promise<MarketRead & { readonly market?: KeptMarket }> {
  const { files } = request;
  const { preview, read }: Opened = await ((await areTables(files)) ? previewTables : previewWhole)(request, report);
  if (!read) return { preview };
  const { loaded, reading } = read;
  return {
    preview,
    market: { title: files.map(({ name }) => name).join(' and '), loaded, reading },
    facts: {
      hasTies: hasTies(loaded.market),
      hasSharedJob: definitionOf(loaded.market) !== undefined,
      hasOwnTable: loaded.sources !== undefined,
      reading,
      matchings: [...loaded.matchings, ...(loaded.outdated ?? [])].map(({ name }) => name),
    },
  };
}

async function previewWhole(
  { files, keepsOutdated, corrections }: ImportRequest,
  report?: (message: string) => void,
): Promise<Opened> {
  report?.('Reading the lists');
  const notes: Said[] = [];
  const loaded = await readMarket(files, { note: noting(notes), keepsOutdated, corrections });
  const draft = toDraft(loaded);
  const preview = {
    tables: [],
    reading: NO_TABLES,
    answers: {},
    corrections,
    setup: setupOf(draft),
    decisions: [],
    remarks: notes.map((each) => remarkOf(each, [])),
    // The last sentence is about the columns and rows that were left out.
    account: withoutSamples(accountOf(draft, []).slice(0, -1), draft),
    lists: listPreviews(draft),
  };
  return { preview, read: { loaded } };
}
