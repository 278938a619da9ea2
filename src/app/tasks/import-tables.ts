// Reads tables for the import view and its host: a preview, and the `.match` text.
import type { NamedBytes } from '../../formats/named-bytes';
import { openTables } from '../../formats/tables/open';
import type { Sheet } from '../../formats/tables/sheet';
import { applyReading } from '../../import/apply';
import { AbsentPeople, type AbsentPerson } from '../../import/apply/absent';
import { withoutSamples } from '../../import/apply/account';
import type { Addition } from '../../import/apply/table';
import { sizedJobs, type Correction } from '../../import/corrections/correction';
import { unknownNamesOf, type UnknownName } from '../../import/corrections/spellings';
import { AnswerIds, type Answers, type Proposal } from '../../import/decision';
import { proposeReading } from '../../import/propose';
import { versioned, type Reading } from '../../import/reading';
import { additionsTo, relocated, resumeReading } from '../../import/resume';
import { readReading, writeReading } from '../../import/stored';
import { withdrawalQuestions } from '../../import/withdrawal-questions';
import { printMarket } from '../../language/print';
import type { MarketDraft } from '../../model/input/draft';
import type { LoadedMarket, Note } from '../../model/input/loaded-market';
import { MarketError, problemsOf } from '../../model/input/problems';
import { toShortDraft } from '../../model/input/short-draft';
import { toDraft } from '../../model/input/to-draft';
import { leftOutLines } from '../../model/record/record-lines';
import { setupOf } from '../../ui/corrections/setup';
import { carriedAnswers } from '../../ui/import/carried-answers';
import type { ImportPreview, TablePreview } from '../../ui/import/import-preview';
import {
  holdOnlyJobs,
  listPreviews,
  remarkOf,
  shownTables,
  tablePreviews,
  type Said,
} from '../../ui/import/make-preview';

export interface ImportRequest {
  readonly files: readonly NamedBytes[];
  readonly answers?: Answers;
  /** The tables as they were shown when the answers were given, if the files may have changed since. */
  readonly earlier?: readonly TablePreview[];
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
    return {
      preview,
      market: {
        text: printMarket(toShortDraft(read.loaded), [
          ...(read.loaded.notes ?? []),
          ...leftOutLines(read.loaded.leftOut),
        ]),
        reading,
      },
    };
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
  const { answers, proposal, applied } = saved ? fromSaved(sheets, saved) : fromAnswers(sheets, request);
  const { misfit } = proposal;
  const corrections = request.corrections ?? saved?.corrections ?? [];
  const reading = versioned({ ...applied, corrections });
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
      reading: saved ? proposal.reading : reading,
      misfit,
      decisions: [...proposal.decisions, ...withdrawalQuestions(absent, answers, sheets)],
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

interface Proposed {
  readonly answers: Answers;
  readonly proposal: Proposal;
  readonly applied: Reading;
}

function fromAnswers(sheets: readonly Sheet[], { answers: given = {}, earlier }: ImportRequest): Proposed {
  const answers = earlier ? carriedAnswers(given, earlier, sheets) : given;
  const proposal = proposeReading(sheets, { answers });
  return { answers, proposal, applied: proposal.reading };
}

/** The doubts that a new export raises, and that no stored reading can have settled. */
const OF_NEW_ROWS = /^(?:namesakes|alias|copies):/;

/** The stored reading holds as long as the files have what it needs, and nothing more that matters. */
function fromSaved(sheets: readonly Sheet[], saved: Reading): Proposed {
  const shown = relocated(sheets, saved);
  let additions: Addition[] = [];
  try {
    additions = additionsTo(sheets, saved);
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
  }
  const { answers, ...proposal } = resumeReading(sheets, saved, additions);
  const isNewFile = (file: number): boolean => file > Math.max(...shown.tables.map((table) => table.file));
  const hasChanged =
    additions.length > 0 ||
    shown.tables.length < saved.tables.length ||
    proposal.reading.tables.some(({ file }) => isNewFile(file)) ||
    proposal.decisions.some(({ id, status }) => status === 'doubtful' && OF_NEW_ROWS.test(id));
  if (hasChanged && !proposal.misfit) return { answers, proposal, applied: proposal.reading };
  const decisions = proposal.decisions
    .filter(({ status }) => status !== 'doubtful')
    .map((each) => ({ ...each, isOpen: undefined }));
  return { answers, proposal: { reading: shown, decisions }, applied: saved };
}

/** Then the question of one number for all jobs is moot. */
function hasEachSize({ jobs }: MarketDraft, corrections: readonly Correction[]): boolean {
  const sized = sizedJobs(corrections);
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
    // A name gets one question: whether it is a slip, or else whether its person has withdrawn.
    const unknownNames = unknownNamesOf(error).map((each) => {
      const person = each.side === 'person' && absent.find(({ name }) => name === each.name);
      return person ? { ...each, alike: person.alike } : each;
    });
    const slips = new Set(unknownNames.flatMap(({ side, name, alike }) => (side === 'person' && alike ? name : [])));
    return { problems: error.problems, absent: absent.filter(({ name }) => !slips.has(name)), unknownNames };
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
