// The table in which `convert` writes a market's rules, a row for each fact. It is known by its titles.
import type { GroupDraft, ListDraft, MarketDraft, SizeDraft } from '../../model/input/draft';
import { nameCell } from './cells';
import type { Sheet } from './sheet';

const RULES_TITLES = ['rule', 'rule of', 'rule value', 'rule rank'];

/** What the first column may say, with whose rule it is and what its value is. */
export const RULE_ROWS = {
  'job minimum': ['job', 'number'],
  'job minimum if it runs': ['job', 'number'],
  'job excepts': ['job', 'name'],
  'group has job': ['group', 'name'],
  'group positions': ['group', 'number'],
  'group minimum': ['group', 'number'],
  'group minimum if it runs': ['group', 'number'],
  'group ranks': ['group', 'name'],
  'group ranks the rest': ['group', 'nothing'],
  'group excepts': ['group', 'name'],
  'person is fixed at': ['person', 'name'],
  'person excepts': ['person', 'name'],
} as const;

export type RuleWord = keyof typeof RULE_ROWS;
type RuleRow = [RuleWord, ...(string | number)[]];

/** How many rows with content may stand above the titles. */
const HEADER_SEARCH = 10;

/** The row of titles, and each title's column. That of the ranks may be missing, and is then -1. */
export function rulesHeader({ rows }: Pick<Sheet, 'rows'>): { row: number; columns: number[] } | undefined {
  for (const row of rows.filledRows(HEADER_SEARCH)) {
    const titles = rows.row(row).map((title) => title.trim().toLowerCase());
    const columns = RULES_TITLES.map((title) => titles.indexOf(title));
    if (!columns.slice(0, -1).includes(-1)) return { row, columns };
  }
  return undefined;
}

export function isRulesTable(sheet: Pick<Sheet, 'rows'>): boolean {
  return rulesHeader(sheet) !== undefined;
}

export function rulesTable({ jobs, groups = [], applicants }: MarketDraft): (string | number)[][] {
  return [
    RULES_TITLES,
    ...jobs.flatMap((job) => [...minimumRows('job', job), ...exceptRows('job', job.name, job)]),
    ...groups.flatMap(groupRows),
    ...applicants.flatMap((applicant) => [
      ...[applicant.fixed ?? []]
        .flat()
        .map((job, half): RuleRow => [
          'person is fixed at',
          nameCell(applicant.members?.[half] ?? applicant.name),
          job === null ? 'none' : nameCell(job),
        ]),
      ...exceptRows('person', applicant.name, applicant),
    ]),
  ];
}

function minimumRows(of: 'job' | 'group', { name, minimum, mayClose }: SizeDraft & { name: string }): RuleRow[] {
  return minimum ? [[mayClose ? `${of} minimum if it runs` : `${of} minimum`, nameCell(name), minimum]] : [];
}

function exceptRows(of: 'job' | 'group' | 'person', owner: string, list?: ListDraft<unknown>): RuleRow[] {
  return (list?.except ?? []).map((name) => [`${of} excepts`, nameCell(owner), nameCell(name)]);
}

/** A row without a value declares a group that has no jobs, or a list that has no one. */
function groupRows(group: GroupDraft): RuleRow[] {
  const { jobs, positions, list } = group;
  const name = nameCell(group.name);
  const rows = jobs.map((job): RuleRow => ['group has job', name, nameCell(job)]);
  if (jobs.length === 0) rows.push(['group has job', name]);
  if (positions !== undefined) rows.push(['group positions', name, positions]);
  rows.push(...minimumRows('group', group));
  list?.ranks.forEach((person, entry) =>
    rows.push(['group ranks', name, nameCell(person), list.tiers?.[entry] ?? entry + 1]),
  );
  if (list?.open) rows.push(['group ranks the rest', name]);
  else if (list?.ranks.length === 0) rows.push(['group ranks', name]);
  return rows.concat(exceptRows('group', group.name, list));
}
