// Collects what the tables say of a person and a job outside the lists: fixed, wanted, barred or not eligible.
import { nameOfCell } from '../../formats/tables/cells';
import { cellText, placeIn } from '../../formats/tables/sheet';
import { jobsAskedFor, type ApplicantDraft, type JobDraft } from '../../model/input/draft';
import type { Place } from '../../model/input/problems';
import { range } from '../../model/market/market';
import { spell } from '../../model/words/names';
import { foldName, isPadding, saysAnyone, splitNames } from '../cells';
import type { Reading } from '../reading';
import { detailOf } from './lists';
import { namesIn, type Named, type NamedSide } from './named-cells';
import type { Sides } from './sides';
import { cached, ownerText, withRole, type RankList, type Remarks, type Table } from './table';

export interface Pairs {
  /** By person. */
  readonly fixed: Map<string, Named>;
  /** By job, a tier for each column. */
  readonly wanted: Map<string, Named[][]>;
  /** By job. */
  readonly barred: Map<string, Set<string>>;
}

/** Beyond so many pairs, a job bars only those of the ineligible who could come to it. */
const MOST_PAIRS = 200_000;

export function readPairs(
  sides: Sides,
  rowsOfJobs: readonly RankList[][],
  applicants: readonly ApplicantDraft[],
  reading: Reading,
  remarks: Remarks,
): Pairs {
  const pairs: Pairs = { fixed: new Map(), wanted: new Map(), barred: new Map() };
  const has = (...roles: string[]): boolean =>
    sides.tables.some(({ columns }) => columns.some(({ role }) => roles.includes(role)));
  if (!has('fixed', 'wanted', 'barred', 'eligible')) return pairs;

  const people: NamedSide = { roster: sides.people, noun: 'person', gone: reading.withdrawn };
  const jobs: NamedSide = { roster: sides.jobs, noun: 'job' };
  const bar = (person: string, job: string): unknown =>
    pairs.barred.get(job)?.add(person) ?? pairs.barred.set(job, new Set([person]));
  const fix = (person: string, job: string, at: Place): void => {
    const other = pairs.fixed.get(person)?.name ?? job;
    if (other === job) pairs.fixed.set(person, { name: job, at });
    else remarks.errors.add('invalid-rule', at, `${spell(person)} is fixed at both ${spell(other)} and ${spell(job)}`);
  };
  const choices = new Map(
    applicants.flatMap((each) =>
      (each.members ?? [each.name]).map((person, half) => [person, jobsAskedFor(each, half)] as const),
    ),
  );

  const ofPairs = sides.tables
    .filter((table) => table.reading.holds === 'pairs')
    .flatMap((table) => rowsOfPairs(table, people, remarks));
  const rowsOfPeople = [...sides.people.lists, ...sides.aboutPeople, ...ofPairs];
  for (const list of rowsOfPeople) {
    const { name, table } = list;
    for (const { column } of withRole(table.columns, 'barred'))
      for (const job of namesIn(list, column, jobs, remarks)) bar(name, job.name);
    for (const { column, marks } of withRole(table.columns, 'fixed')) {
      for (const job of marks ? [] : namesIn(list, column, jobs, remarks)) fix(name, job.name, job.at);
      const mark = marks && detailOf(list, column, remarks, foldName);
      if (!mark || !marks.some((each) => foldName(each) === foldName(mark.text))) continue;
      const [first, at] = [choices.get(name)?.at(0), placeIn(table.sheet, mark.row, column)];
      if (first !== undefined) fix(name, first, at);
      else
        remarks.errors.add('invalid-rule', at, `${spell(name)} has a fixed place, but no first choice that says which`);
    }
  }

  const traitsOf = cached((link: number) => traitsIn(rowsOfPeople, link));
  const isForAll = reading.lastResort !== undefined || choices.size * rowsOfJobs.length <= MOST_PAIRS;
  const applying = new Map<string, string[]>();
  for (const [person, own] of isForAll ? [] : choices)
    for (const job of own) if (!applying.get(job)?.push(person)) applying.set(job, [person]);
  for (const lists of rowsOfJobs) {
    const [{ name: job }] = lists;
    for (const list of lists) {
      const named = (role: 'fixed' | 'wanted' | 'barred'): Named[][] =>
        withRole(list.table.columns, role).map(({ column }) => namesIn(list, column, people, remarks));
      for (const { name, at } of named('fixed').flat()) fix(name, job, at);
      for (const { name } of named('barred').flat()) bar(name, job);
      const wanted = named('wanted');
      if (wanted.length > 0) pairs.wanted.set(job, wanted);

      const columns = withRole(list.table.columns, 'eligible');
      for (const link of new Set(columns.map((each) => each.link ?? 0))) {
        const { byPerson, isKnown, at } = traitsOf(link);
        const own = columns.filter((each) => (each.link ?? 0) === link);
        if (!at)
          remarks.errors.add(
            'invalid-table',
            placeIn(list.table.sheet, list.rows[0], own[0].column),
            'no column of the people is read as deciding eligibility',
          );
        const taken = own.flatMap(({ column }) => valuesIn(cellText(list.table.sheet, list.rows[0], column), isKnown));
        if (taken.length === 0 || taken.some(saysAnyone)) continue;
        for (const person of isForAll ? choices.keys() : (applying.get(job) ?? []))
          if (!byPerson.get(person)?.some((value) => taken.includes(value))) bar(person, job);
      }
    }
  }
  return pairs;
}

function valuesIn(cell: string, isKnown: (text: string) => boolean): string[] {
  const parts = splitNames(cell, isKnown).flatMap((part) => (isKnown(part) ? part : splitNames(part)));
  return parts.filter((part) => !isPadding(part) || isKnown(part)).map(foldName);
}

/** `at` is one of their cells, if any column has them. */
function traitsIn(
  lists: readonly RankList[],
  link: number,
): { byPerson: Map<string, string[]>; isKnown: (text: string) => boolean; at?: Place } {
  const cells = lists.flatMap(({ name, table, rows }) =>
    withRole(table.columns, 'trait')
      .filter((each) => (each.link ?? 0) === link)
      .map(({ column }) => ({
        name,
        text: cellText(table.sheet, rows[0], column),
        at: placeIn(table.sheet, rows[0], column),
      })),
  );
  const byPerson = new Map(cells.map(({ name, text }) => [name, [text, ...splitNames(text)].map(foldName)]));
  const known = new Set([...byPerson.values()].flat());
  return { byPerson, isKnown: (text) => text !== '' && known.has(foldName(text)), at: cells.at(0)?.at };
}

/** A person may have several rows here. */
function rowsOfPairs(table: Table, people: NamedSide, remarks: Remarks): RankList[] {
  const { sheet, headerRow, names } = table;
  return range(headerRow + 1, sheet.rows.length).flatMap((row): RankList[] => {
    const typed = nameOfCell(ownerText(table, row));
    const name = typed && people.roster.names.find(typed, sheet, row, names[0], remarks);
    if (!name || people.gone?.includes(name)) return [];
    if (people.roster.names.has(name)) return [{ name, table, rows: [row] }];
    remarks.errors.add('unknown-name', placeIn(sheet, row, names[0]), `there is no person named ${spell(name)}`);
    return [];
  });
}

/** Whom it wants come after its own list, and before anyone else. */
export function jobWithPairs(job: JobDraft, { wanted, barred }: Pairs): JobDraft {
  const [first, out] = [wanted.get(job.name), barred.get(job.name)];
  if (!first && !out) return job;
  const tierOf = new Map(job.ranks.map((name, entry) => [name, job.tiers?.[entry] ?? entry]));
  const last = Math.max(0, ...tierOf.values());
  first?.forEach((tier, at) => tier.forEach(({ name }) => tierOf.has(name) || tierOf.set(name, last + 1 + at)));
  for (const name of out ?? []) tierOf.delete(name);
  const isOpen = job.open || first !== undefined;
  return {
    ...job,
    ranks: [...tierOf.keys()],
    tiers: [...tierOf.values()],
    ...(isOpen && { open: true, except: [...(out ?? [])] }),
  };
}

export function applicantWithPairs(applicant: ApplicantDraft, { fixed }: Pairs, { errors }: Remarks): ApplicantDraft {
  if (fixed.size === 0) return applicant;
  if (!applicant.members) return { ...applicant, fixed: fixed.get(applicant.name)?.name };
  const [first, second] = applicant.members.map((person) => fixed.get(person));
  if (first && second) return { ...applicant, fixed: [first.name, second.name] as const };
  const lone = first ?? second;
  if (lone)
    errors.add(
      'invalid-rule',
      lone.at,
      `${spell(applicant.members[first ? 1 : 0])} needs a fixed place too, since partners are fixed together`,
    );
  return applicant;
}
