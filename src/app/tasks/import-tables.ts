// Reads tables for the import view and its host: a preview, and the `.match` text.
import type { NamedBytes } from '../../formats/named-bytes';
import { openTables } from '../../formats/tables/open';
import type { Sheet } from '../../formats/tables/sheet';
import { applyReading } from '../../import/apply';
import { AbsentPeople, type AbsentPerson } from '../../import/apply/absent';
import { withoutSamples } from '../../import/apply/account';
import type { Correction } from '../../import/corrections/correction';
import { unknownNamesOf, type UnknownName } from '../../import/corrections/spellings';
import { AnswerIds, type Answers, type Proposal } from '../../import/decision';
import { answersOf, proposeReading } from '../../import/propose';
import { versioned, type Reading } from '../../import/reading';
import { readReading, writeReading } from '../../import/stored';
import { withdrawalQuestions } from '../../import/withdrawal-questions';
import { printMarket } from '../../language/print';
import type { MarketDraft } from '../../model/input/draft';
import type { LoadedMarket, Note } from '../../model/input/loaded-market';
import { MarketError, problemsOf } from '../../model/input/problems';
import { toDraft } from '../../model/input/to-draft';
import { setupOf } from '../../ui/corrections/setup';
import type { ImportPreview } from '../../ui/import/import-preview';
import {
  holdOnlyJobs,
  listPreviews,
  relocated,
  remarkOf,
  shownTables,
  tablePreviews,
  type Said,
} from '../../ui/import/make-preview';

export interface ImportRequest {
  readonly files: readonly NamedBytes[];
  readonly answers?: Answers;
  /** A stored reading, which is applied in the place of a proposal. */
  readonly saved?: NamedBytes;
  /** In the place of those of the stored reading. */
  readonly corrections?: readonly Correction[];
  /** A column with a result that no longer fits is no error. */
  readonly keepsOutdated?: boolean;
}

/** The texts of a `.match` file and of its reading. */
export interface ImportedMarket {
  readonly text: string;
  readonly reading: string;
}

export interface Imported {
  readonly preview?: ImportPreview;
  /** There when the preview has no error. It follows the best guess of any doubt. */
  readonly market?: ImportedMarket;
  /** Why there is nothing else. */
  readonly obstacle?: string;
}

const MOST_NOTES = 100;

/** Keeps the first notes in `notes`, as the preview shows them. */
export function noting(notes: Said[]): Note {
  return ({ cell, ...at }, message) =>
    notes.length < MOST_NOTES &&
    notes.push({ ...at, severity: 'information', message: cell ? `${cell}: ${message}` : message });
}

export async function importTables(request: ImportRequest, report?: (message: string) => void): Promise<Imported> {
  try {
    const { preview, read } = await previewTables(request, report);
    if (!read) return { preview };
    const reading = new TextDecoder().decode(writeReading('', read.reading).bytes);
    return { preview, market: { text: printMarket(read.draft, read.loaded.notes), reading } };
  } catch (error) {
    if (error instanceof MarketError) return { obstacle: error.message };
    throw error;
  }
}

export interface Previewed {
  readonly preview: ImportPreview;
  /** There when the preview has no error. */
  readonly read?: { readonly loaded: LoadedMarket; readonly draft: MarketDraft; readonly reading: Reading };
}

/** Throws a `MarketError` if a file cannot be opened. */
export async function previewTables(request: ImportRequest, report?: (message: string) => void): Promise<Previewed> {
  const notes: Said[] = [];
  const note = noting(notes);
  const sheets = await openTables(request.files, note);
  const saved = request.saved && (await readReading(request.saved));
  report?.('Looking at the columns');
  const shown = saved && relocated(sheets, saved);
  const answers = shown ? answersOf(shown, sheets) : (request.answers ?? {});
  const proposal = proposeReading(sheets, { answers });
  const misfit = saved ? undefined : proposal.misfit;
  const corrections = request.corrections ?? saved?.corrections ?? [];
  const reading = versioned({ ...(saved ?? proposal.reading), corrections });
  report?.('Reading the lists');
  const {
    loaded,
    problems,
    absent = [],
    unknownNames,
  }: Attempt = misfit?.length ? { problems: [] } : attempt(sheets, reading, note, request.keepsOutdated);
  const preview = previewOf(
    sheets,
    {
      reading: shown ?? reading,
      misfit,
      // A stored reading that works has settled every doubt.
      decisions: [
        ...proposal.decisions.filter(({ status }) => !(saved && loaded && status === 'doubtful')),
        ...withdrawalQuestions(absent, answers, sheets),
      ],
    },
    answers,
    [...problems, ...notes],
  );
  if (!loaded) return { preview: { ...preview, corrections, unknownNames } };
  const draft = toDraft(loaded);
  return {
    preview: {
      ...preview,
      corrections,
      decisions: preview.decisions.filter(({ id }) => id !== AnswerIds.positions || !hasEachSize(draft, corrections)),
      setup: setupOf(draft),
      account: loaded.account && withoutSamples(loaded.account, draft),
      lists: listPreviews(draft),
    },
    read: { loaded, draft, reading },
  };
}

/** Then the question of one number for all jobs is moot. */
function hasEachSize({ jobs }: MarketDraft, corrections: readonly Correction[]): boolean {
  const sized = new Set(corrections.flatMap((each) => (each.kind === 'positions' ? each.job : [])));
  return jobs.every(({ name }) => sized.has(name));
}

interface Attempt {
  readonly loaded?: LoadedMarket;
  readonly problems: readonly Said[];
  readonly absent?: readonly AbsentPerson[];
  readonly unknownNames?: readonly UnknownName[];
}

function attempt(sheets: readonly Sheet[], reading: Reading, note: Note, keepsOutdated?: boolean): Attempt {
  try {
    const loaded = applyReading(sheets, reading, note, keepsOutdated);
    return { loaded, problems: problemsOf(loaded.equalRanks?.warnings ?? []) };
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    const absent = error instanceof AbsentPeople ? error.absent : [];
    return { problems: error.problems, absent, unknownNames: unknownNamesOf(error) };
  }
}

function previewOf(
  sheets: readonly Sheet[],
  proposal: Proposal,
  answers: Answers,
  said: readonly Said[],
): ImportPreview {
  const tables = shownTables(sheets, proposal.reading);
  const all = said.map((each) => remarkOf(each, tables));
  const remarks = (['error', 'warning', 'note'] as const).flatMap((severity) =>
    all.filter((each) => each.severity === severity),
  );
  const awaitsApplicants = Boolean(proposal.misfit?.length) && holdOnlyJobs(tables);
  return {
    ...proposal,
    awaitsApplicants,
    answers,
    remarks,
    tables: tablePreviews(tables, proposal.decisions, remarks),
  };
}
