// Lays out markets and matchings as rows.
import { firstRule, type JobPair, type ListDraft } from '../../model/input/draft';
import { LIMITS } from '../../model/input/limits';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { refusal } from '../../model/input/problems';
import { toDraft } from '../../model/input/to-draft';
import { coupleState, ownStanding } from '../../model/market/couple-standing';
import type { PersonId } from '../../model/market/ids';
import { couplesOf, membersOf, NONE, partnerOf, range, type Market } from '../../model/market/market';
import { holdersOf, vacanciesOf, type Judgement } from '../../model/market/stability';
import { choiceOfPerson } from '../../model/market/standing';
import { COMMON_ORDER, exactCell, exactText, nameCell, STAR } from './cells';
import type { Row } from './csv';
import { rulesTable } from './rules-table';

/** Names that differ only in case are written exactly, so that they are not taken for a slip. */
function cellsOf(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return names.map((name) => {
    const isTwin = seen.has(name.toLowerCase());
    seen.add(name.toLowerCase());
    return isTwin ? exactCell(name) : nameCell(name);
  });
}

/** Beside a job or person of that name, a cell `*` could not be told from it. */
function mustSpellOut({ jobNames, personNames, writtenOptions, writtenContracts, commonPeople }: Market): boolean {
  return (
    (jobNames.includes(STAR) && (writtenOptions ?? commonPeople) !== undefined) ||
    (personNames.includes(STAR) && writtenContracts !== undefined)
  );
}

/** A market as its two tables, and a third for any rules. Couples' own names and matchings get columns only if there are any. */
export function marketTables(
  file: string,
  { market, matchings }: Pick<LoadedMarket, 'market' | 'matchings'>,
  isLong = false,
): { Applicants: Row[]; Jobs: Row[]; Rules?: Row[] } {
  const [people, jobs] = [cellsOf(market.personNames), cellsOf(market.jobNames)];
  const draft = toDraft({ market, matchings: [] }, mustSpellOut(market));
  const personCell = new Map(market.personNames.map((name, person) => [name, people[person]]));
  const jobCell = new Map<string | null, string>(market.jobNames.map((name, job) => [name, jobs[job]]));
  const hasOwnName = (applicant: number): boolean =>
    market.applicantNames[applicant] !==
    membersOf(market, applicant)
      .map((person) => market.personNames[person])
      .join('+');
  const namesCouples = couplesOf(market).some(hasOwnName);

  const personLists = people.map((name, person) => {
    const applicant = market.applicantOfPerson[person];
    const half = person - market.memberStart[applicant];
    const head = [
      name,
      people[partnerOf(market, person) ?? NONE] ?? '',
      ...(namesCouples ? [hasOwnName(applicant) ? nameCell(market.applicantNames[applicant]) : ''] : []),
      ...matchings.map(({ matching }) => jobs[matching[person]] ?? ''),
    ];
    const list: ListDraft<string | JobPair> = draft.applicants[applicant];
    return listCells(head, list, (entry) => jobCell.get(typeof entry === 'string' ? entry : entry[half]) ?? 'none');
  });
  const jobList = (head: Row, list: ListDraft<string>): ListCells =>
    listCells(head, list, (name) => personCell.get(name) as string);
  // A job for which a group ranks takes that group's list without a `*` too.
  const jobLists = draft.jobs.map((list, job) =>
    jobList([jobs[job], list.positions], personCell.has(STAR) ? { ...list, open: undefined } : list),
  );
  if (draft.commonOrder) jobLists.push(jobList([STAR, COMMON_ORDER], draft.commonOrder));
  const titles = [
    'name',
    'partner',
    ...(namesCouples ? ['couple name'] : []),
    ...matchings.map(({ name }) => `matching: ${exactText(name)}`),
  ];
  const layout = isLong ? longRows : (heads: Row, lists: ListCells[]): Row[] => wideRows(file, heads, lists);
  return {
    Applicants: layout(titles, personLists),
    Jobs: layout(['name', 'positions'], jobLists),
    ...(firstRule(draft) && { Rules: rulesTable(draft) }),
  };
}

interface ListCells {
  readonly head: Row;
  readonly choices: readonly string[];
  /** Each choice's tier: 1, 2, 3, … */
  readonly ranks: readonly number[];
}

function listCells<Entry>(head: Row, list: ListDraft<Entry>, cellOf: (entry: Entry) => string): ListCells {
  const [choices, ranks] = [list.ranks.map(cellOf), list.tiers ?? range(1, list.ranks.length + 1)];
  if (!list.open) return { head, choices, ranks };
  return { head, choices: [...choices, STAR], ranks: [...ranks, (ranks.at(-1) ?? 0) + 1] };
}

/** A rank has as many columns as its largest tie needs, all with the same title. */
function wideRows(file: string, titles: Row, lists: readonly ListCells[]): Row[] {
  const widths = [1];
  for (const { ranks } of lists) {
    let tied = 0;
    ranks.forEach((rank, entry) => {
      tied = rank === ranks[entry - 1] ? tied + 1 : 1;
      widths[rank - 1] = Math.max(widths[rank - 1] ?? 0, tied);
    });
  }
  const starts = [titles.length];
  widths.forEach((width, tier) => starts.push(starts[tier] + width));
  const cells = lists.reduce((sum, { ranks }) => sum + starts[ranks.at(-1) ?? 0], 0);
  if (cells > LIMITS.cells || starts[widths.length] > LIMITS.columns) {
    const cause = 'with a row for each list, this table would be too large to read; write it with --long';
    throw refusal('over-limit', { file }, cause);
  }
  const header = [...titles, ...widths.flatMap((width, tier) => Array<string>(width).fill(`choice ${tier + 1}`))];
  const rows = lists.map(({ head, choices, ranks }) => {
    const row = [...head];
    choices.forEach((choice, entry) => {
      while (row.length < starts[ranks[entry] - 1]) row.push('');
      row.push(choice);
    });
    return row;
  });
  return [header, ...rows];
}

function longRows(titles: Row, lists: readonly ListCells[]): Row[] {
  const rows = lists.flatMap(({ head, choices, ranks }) =>
    choices.length === 0 ? [[...head, '', '']] : choices.map((choice, entry) => [...head, ranks[entry], choice]),
  );
  return [[...titles, 'rank', 'choice'], ...rows];
}

/** One row a person. A partner's choice is the rank of the couple's pair. */
export function peopleRows(judgement: Judgement): Row[] {
  const { market, matching } = judgement;
  const rows = market.personNames.map((name, person) => {
    const partner = partnerOf(market, person);
    return [
      nameCell(name),
      matching[person] === NONE ? '' : nameCell(market.jobNames[matching[person]]),
      choiceOfPerson(judgement, person) ?? '',
      partner === undefined ? '' : nameCell(market.personNames[partner]),
      ...ownCells(judgement, person),
    ];
  });
  return [['person', 'job', 'choice', 'partner', ...(market.shortForms ? ['own choice', 'together'] : [])], ...rows];
}

/** Two cells in a market with own lists, which are empty for a single. */
function ownCells({ market, matching }: Judgement, person: PersonId): Row {
  if (!market.shortForms) return [];
  if (partnerOf(market, person) === undefined) return ['', ''];
  const standing = ownStanding(market, matching, person) ?? '';
  const isTogether = coupleState(market, matching, market.applicantOfPerson[person]) === 'together';
  return [typeof standing === 'object' ? standing.rank : standing, isTogether ? 'yes' : 'no'];
}

/** One row a job, with its people from its favourite down. */
export function jobRows(judgement: Judgement): Row[] {
  const { market } = judgement;
  const rows = market.jobNames.map((name, job) => [
    nameCell(name),
    market.positions[job],
    vacanciesOf(judgement, job),
    ...holdersOf(judgement, job).map((person) => nameCell(market.personNames[person])),
  ]);
  const most = rows.reduce((longest, { length }) => Math.max(longest, length - 3), 1);
  return [['job', 'positions', 'positions left', ...range(1, most + 1).map((each) => `person ${each}`)], ...rows];
}
