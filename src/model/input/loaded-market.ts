// Turns a draft into a market and matchings without errors, or refuses it.
import type { LotteryOrder } from '../market/earlier';
import type { Market } from '../market/market';
import type { Assignment } from '../words/assignment';
import { Directory } from './directory';
import { rankCount, type MarketDraft, type MatchingDraft, type Spot } from './draft';
import { Findings, relocate, type Finding } from './findings';
import { enforceLimit, LIMITS } from './limits';
import { MarketError, problemsOf, type Place } from './problems';
import { resolveMarket, type ResolvedMarket } from './resolve-market';
import { resolveMatchings, type NamedMatching } from './resolve-matching';
import { entriesOf } from './to-draft';

/** A market without errors, from any format. */
export interface LoadedMarket {
  readonly market: Market;
  readonly matchings: readonly NamedMatching[];
  /** Where that was allowed: the matchings that no longer fit the market. */
  readonly outdated?: readonly OutdatedBlock[];
  readonly locate: (spot: Spot) => Place;
  readonly suiteIds?: SuiteIds;
  /** Where a lottery has made the market strict: the lists with their ties. People and jobs have the same ids. */
  readonly beforeLottery?: Market;
  readonly lotteryOrder?: LotteryOrder;
  /** In tables, where a tie may be a slip: how many lists have one, and warnings of the first ties and repeated choices. */
  readonly equalRanks?: { readonly lists: number; readonly warnings: readonly Finding<Place>[] };
  /** What belongs with the market and its results wherever they are written, such as a lottery's seed. */
  readonly notes?: readonly string[];
  /** From tables: what was read and what was left out, a sentence a line. */
  readonly account?: readonly string[];
  /** What of the tables is not in the market, such as "column H (Grade) of answers.csv". It goes into a result's record. */
  readonly leftOut?: readonly string[];
  /** Where one table has a row for every person. */
  readonly sources?: TableSources;
  readonly renames?: Renames;
  /** In a saved match: the name of its result, which is meant wherever no matching is named. */
  readonly keptResult?: string;
}

/** By former name, the name that corrections have given. An earlier result may still have the former one. */
export type Renames = Readonly<Record<'people' | 'jobs', ReadonlyMap<string, string>>>;

export type OutdatedBlock = MatchingDraft & Pick<NamedMatching, 'index' | 'record'>;

/** The applicants' table, turned if its lists ran down the columns. Rows and columns count from 0. */
export interface TableSources {
  readonly cells: () => string[][];
  readonly typedAt?: (row: number, column: number) => TypedCell | undefined;
  readonly headerRow: number | null;
  readonly nameColumns: readonly number[];
  /** Each group of people who share a name, in the order in which they applied. */
  readonly namesakes?: readonly (readonly string[])[];
  /** By person: their row or, in a table with a row for each rank, their rows. */
  readonly rowsOfPerson: readonly (readonly number[])[];
}

/** A workbook's cell that is not text. `text` is what it is read as, and `format` how the workbook shows it. */
export interface TypedCell {
  readonly value: number | boolean | Date;
  readonly format?: string;
  readonly text: string;
}

/** Tells the user how a file was read: what was assumed, and what was left out. */
export type Note = (at: Place, message: string) => void;

/** The numbers that a `.smp` file gives to jobs and people, by which answer files name them. */
export interface SuiteIds {
  readonly jobs: readonly number[];
  readonly people: readonly number[];
}

/** Resolves a reader's draft, or throws the reader's own errors together with the draft's. */
export function loadDraft(
  draft: MarketDraft,
  locate: (spot: Spot) => Place,
  readerErrors: readonly Finding<Place>[] = [],
  keepsOutdated = false,
): LoadedMarket {
  enforceSize(draft, locate);
  const findings = new Findings();
  const resolved = resolveMarket(draft, findings);
  const outdated = keepsOutdated ? draft.matchings.filter((each) => isOutdated(each, resolved)) : [];
  // An empty one in its place keeps the others' places and names.
  const fitting = draft.matchings.map((each) => (outdated.includes(each) ? { ...each, entries: [] } : each));
  const resolvedMatchings = resolveMatchings(fitting, resolved, findings);
  refuseErrors(findings, locate, readerErrors);
  const matchings = resolvedMatchings.filter((_, index) => fitting[index] === draft.matchings[index]);
  const blocks = outdated.map((each) => ({ ...each, index: draft.matchings.indexOf(each) }));
  return { market: resolved.market, matchings: matchings as NamedMatching[], locate, outdated: blocks };
}

/** A matching whose only faults are those that a change of the market brings. */
export class OutdatedMatching extends MarketError {
  constructor(
    problems: MarketError['problems'],
    readonly draft: MatchingDraft,
  ) {
    super(problems);
  }
}

function isOutdated(draft: MatchingDraft, resolved: ResolvedMarket): boolean {
  const findings = new Findings(0);
  resolveMatchings([draft], resolved, findings);
  const changes = findings.countOf('unknown-name') + findings.countOf('overfull-job');
  return changes > 0 && changes === findings.errorCount;
}

/** Refuses the declaration with which a market passes a limit. */
export function enforceSize(
  { jobs, applicants }: Record<'jobs' | 'applicants', readonly { members?: unknown; ranks: ArrayLike<unknown> }[]>,
  locate: (spot: Spot) => Place,
): void {
  for (const [side, what, lists] of [
    ['job', 'jobs', jobs],
    ['applicant', 'people', applicants],
  ] as const) {
    let total = 0;
    const index = lists.findIndex(
      (list) => (total += list.members ? 2 : 1) > LIMITS[what] || rankCount(list) > LIMITS['ranks in one list'],
    );
    if (index < 0) continue;
    enforceLimit(what, total, locate({ side, index }), 'the market has');
    enforceLimit('ranks in one list', rankCount(lists[index]), locate({ side, index }));
  }
}

/** Resolves a matching that comes from elsewhere than its market. */
export function loadMatching(
  market: Market,
  draft: MatchingDraft,
  locate: (spot: Spot) => Place,
  readerErrors: readonly Finding<Place>[] = [],
): NamedMatching {
  const findings = new Findings();
  const resolved = { market, directory: new Directory(market) };
  const [matching] = resolveMatchings([draft], resolved, findings);
  if (!matching && readerErrors.length === 0 && isOutdated(draft, resolved))
    throw new OutdatedMatching(problemsOf(findings.list().map((finding) => relocate(finding, locate))), draft);
  refuseErrors(findings, locate, readerErrors);
  return { ...(matching as NamedMatching), locate };
}

/** The same for each person's job by name, from a program or a JSON file. */
export function loadAssignment(
  market: Market,
  assignment: Assignment,
  name = 'assignment',
  locate: (spot: Spot) => Place = () => ({ file: name }),
): NamedMatching {
  return loadMatching(market, { name, entries: entriesOf(assignment) }, locate);
}

function refuseErrors(
  findings: Findings,
  locate: (spot: Spot) => Place,
  readerErrors: readonly Finding<Place>[],
): void {
  const errors = [...readerErrors, ...findings.list().map((finding) => relocate(finding, locate))];
  if (errors.length > 0) throw new MarketError(problemsOf(errors));
}
