// Reads what is typed or pasted into the tables of jobs and groups.
import { foldName } from '../../import/cells';
import type { Correction } from '../../import/corrections/correction';
import { checkName, excerpt, normalName, parsePositions } from '../../model/input/values';
import { count, figure } from '../../model/words/english';
import { shownName } from '../../model/words/names';
import type { JobSetup, Setup } from './setup';

export interface Fault {
  readonly fault: string;
}

export interface EditableColumn<Row> {
  readonly title: string;
  readonly isNumber: boolean;
  readonly placeholder?: string;
  readonly textOf: (row: Row) => string;
  readonly read: (text: string, row: Row) => Correction | Fault;
}

function wholeNumber(text: string): number | Fault {
  const number = parsePositions(text);
  if (typeof number === 'number') return number;
  if (text === '') return { fault: 'Give a whole number.' };
  return { fault: /^\d+$/.test(text) ? `${excerpt(text)} is too large.` : `${excerpt(text)} is not a whole number.` };
}

export const POSITIONS: EditableColumn<JobSetup> = {
  title: 'Positions',
  isNumber: true,
  textOf: ({ positions }) => String(positions),
  read(text, { name, minimum }) {
    const positions = wholeNumber(text);
    if (typeof positions !== 'number') return positions;
    if (positions < minimum) return { fault: `It has a minimum of ${figure(minimum)}.` };
    return { kind: 'positions', job: name, positions };
  },
};

export const MINIMUM: EditableColumn<JobSetup> = {
  title: 'Minimum',
  isNumber: true,
  placeholder: 'none',
  textOf: ({ minimum }) => String(minimum || ''),
  read(text, job) {
    const minimum = wholeNumber(text || '0');
    if (typeof minimum !== 'number') return minimum;
    if (minimum > job.positions) return { fault: `It has only ${count(job.positions, 'position')}.` };
    // A minimum that may close the job can always be kept, so a new one starts that way.
    return { kind: 'minimum', job: job.name, minimum, mayClose: minimum > 0 && (job.mayClose || job.minimum === 0) };
  },
};

/** A group's name may be typed loosely, so that one supervisor does not become two. */
export function groupColumn({ groups }: Setup): EditableColumn<JobSetup> {
  const known = new Map(groups.map(({ name }) => [foldName(name), name]));
  return {
    title: 'Group',
    isNumber: false,
    placeholder: 'none',
    textOf: ({ group }) => group ?? '',
    read(text, { name, group: present }) {
      if (text === '') return { kind: 'group', job: name, group: null };
      const fault = checkName(text);
      if (fault) return { fault };
      const key = foldName(text);
      if (!known.has(key) || known.get(key) === present) known.set(key, normalName(text));
      return { kind: 'group', job: name, group: known.get(key) as string };
    },
  };
}

export const CAP: EditableColumn<Setup['groups'][number]> = {
  title: 'Cap',
  isNumber: true,
  placeholder: 'none',
  textOf: ({ positions }) => String(positions ?? ''),
  read(text, { name }) {
    const positions = text === '' ? null : wholeNumber(text);
    return typeof positions === 'object' && positions ? positions : { kind: 'cap', group: name, positions };
  },
};

/**
 * Cells from a spreadsheet, which fill `columns` from the first. Lines that start with a name go by it, and others
 * fill the rows from `start` down. A line of titles is left out. One faulty cell refuses them all.
 */
export function readPasted<Row extends { readonly name: string }>(
  text: string,
  rows: readonly Row[],
  start: number,
  columns: readonly EditableColumn<Row>[],
): Correction[] | Fault {
  const byName = new Map(rows.map((row) => [foldName(row.name), row]));
  const all = text
    .replace(/\r?\n$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
  const isNamed = ([name, ...rest]: string[]): boolean => rest.length > 0 && byName.has(foldName(name));
  const goesByName = all.some(isNamed);
  const [first] = all;
  const isTitle = columns[0].isNumber ? /^\D+$/.test(first[0]) : all.length === rows.length - start + 1;
  const lines = all.length > 1 && (goesByName ? !isNamed(first) : isTitle) ? all.slice(1) : all;
  if (!goesByName && lines.length > rows.length - start)
    return {
      fault: `These are ${count(lines.length, 'row')}, and the table has ${figure(rows.length - start)} from here.`,
    };
  const corrections: Correction[] = [];
  for (const [index, line] of lines.entries()) {
    let row = goesByName ? byName.get(foldName(line[0])) : rows[start + index];
    if (!row && line.every((cell) => cell === '')) continue;
    if (!row) return { fault: `No row is named ${excerpt(line[0])}.` };
    const cells = line.slice(goesByName ? 1 : 0);
    if (cells.slice(columns.length).some(Boolean))
      return { fault: `These are ${count(cells.length, 'column')}, and the table has ${columns.length} from here.` };
    for (const [column, cell] of cells.slice(0, columns.length).entries()) {
      const read = columns[column].read(cell, row);
      if ('fault' in read) return { fault: `${columns[column].title} of ${shownName(row.name)}: ${read.fault}` };
      // To confirm the positions is to give them.
      if (read.kind === 'positions' || cell !== columns[column].textOf(row)) corrections.push(read);
      if (read.kind === 'positions') row = { ...row, positions: read.positions };
    }
  }
  return corrections;
}

/** The setup as it will be once these corrections are read too. */
export function withPending(setup: Setup, pending: readonly Correction[]): Setup {
  if (pending.length === 0) return setup;
  const jobs = new Map(setup.jobs.map((job) => [job.name, job]));
  const groups = new Map(setup.groups.map((group) => [group.name, group]));
  for (const { ...each } of pending) {
    if (each.kind === 'cap' && groups.has(each.group))
      groups.set(each.group, { name: each.group, positions: each.positions });
    if (each.kind !== 'positions' && each.kind !== 'minimum' && each.kind !== 'group') continue;
    const job = jobs.get(each.job);
    if (job) jobs.set(job.name, { ...job, ...each });
  }
  return { ...setup, jobs: [...jobs.values()], groups: [...groups.values()] };
}
