// Finds what the tables beside the two sides are about: the jobs, the people, groups of jobs, or pairs.
import { stemOf } from '../../formats/named-bytes';
import { count } from '../../model/words/english';
import { AnswerIds, STOP } from '../decision';
import type { TableReading } from '../reading';
import { bestBy, groupedBy, keyOf, shareOf, type Column } from './column';
import { fitOf, holdsNames, nameInTitle, type Rankable } from './fit';
import { LEAVING_OUT, STOPPING, type Inquiry } from './inquiry';
import { likenessToNames, Owners } from './owners';
import { LINKED, overlapOf, type Pairing } from './pairing';
import { mayBePositions } from './positions';
import { isPersonal } from './repeats';
import { shareWord, speaksOfAgreement, speaksOfBar, speaksOfGroup, speaksOfMost } from './rule-words';
import { ALL_BUT_SOME, CLEARLY_MOST, MOST, SOME } from './shares';
import { Sketch } from './sketch';
import { isNamedAfterJob } from './spare-tables';

const COLUMNS_TRIED = 40;

const statedOf = ({ table }: Owners, { answers }: Inquiry): string | undefined => answers[AnswerIds.holds(table.index)];
const byTable = (further: readonly Owners[]): Owners[][] => [
  ...groupedBy(further, ({ table }) => table.index).values(),
];
const othersIn = ({ table, columns }: Owners): Column[] =>
  table.columns.slice(0, COLUMNS_TRIED).filter((column) => !columns.includes(column));

/** From 0 to 2. */
const likenessOf = (owners: Owners, names: Owners): number =>
  overlapOf(owners, names) + overlapOf(names, owners) - (owners.table.sheet.isTurned ? 0.1 : 0);

/** The tables that have a row for each job, or that an answer says hold positions. */
export function tablesAboutJobs({ owners: jobs, rankable, inquiry }: Sketch, further: readonly Owners[]): Sketch[] {
  return byTable(further).flatMap((candidates) => {
    const owners = bestBy(candidates, (each) => likenessOf(each, jobs)) as Owners;
    const stated = statedOf(owners, inquiry);
    return (stated ? stated === 'positions' : likenessOf(owners, jobs) > 1)
      ? [new Sketch(owners, 'positions', rankable, inquiry)]
      : [];
  });
}

/** Class lists and tables of grades. They may know people by their names or by their addresses. */
export function tablesAboutPeople(applicants: Sketch, further: readonly Owners[]): Sketch[] {
  const { owners: people, rankable, inquiry } = applicants;
  if (further.length === 0) return [];
  const personal = [
    ...applicants.with('identity'),
    ...applicants
      .openTo('identity')
      .slice(0, COLUMNS_TRIED)
      .filter((column) => isPersonal(applicants, column)),
  ];
  const keys = personal.map((column) => new Owners([column]));
  const hasLists = (owners: Owners): boolean =>
    othersIn(owners).filter(
      (column) =>
        (column.kind === 'text' && column.filledShare > CLEARLY_MOST && holdsNames(column, rankable)) ||
        nameInTitle(column, rankable),
    ).length > 1;

  return byTable(further).flatMap((candidates) => {
    const byName = bestBy(candidates, (each) => likenessOf(each, people)) as Owners;
    const stated = statedOf(byName, inquiry);
    const ids = byName.table.columns
      .slice(0, COLUMNS_TRIED)
      .filter(({ kind }) => keys.some(({ columns }) => columns[0].kind === kind))
      .map((column) => new Owners([column]));
    const link = bestBy(
      ids.flatMap((own) => keys.map((key) => ({ own, key }))),
      ({ own, key }) => likenessOf(own, key),
    );
    const isLinked = link !== undefined && likenessOf(link.own, link.key) > 1;
    const isNamed = likenessOf(byName, people) > 1;
    if (
      stated
        ? !['people', 'grades'].includes(stated)
        : (!isNamed && !isLinked) || hasLists(byName) || isNamedAfterJob(byName.table.sheet, inquiry)
    )
      return [];

    const upright = candidates.filter(
      ({ table, columns }) => table === byName.table && !columns.includes(link?.own.columns[0] as Column),
    );
    const owners = isNamed || !isLinked ? byName : (bestBy(upright, likenessToNames) ?? link.own);
    const [own, theirs] = isLinked ? [link.own, link.key] : [owners, people];
    // A few of the names, with no number beside them, are no class list.
    if (!stated && overlapOf(theirs, own) < CLEARLY_MOST && othersIn(owners).every(({ kind }) => kind !== 'number'))
      return [];
    const sketch = new Sketch(
      owners,
      decideClassList(
        owners,
        [...own.rowsOf].filter(([key, [row]]) => !theirs.has(key) && !people.has(keyOf(owners.at(row)))).length,
        inquiry,
      ),
      people,
      inquiry,
    );

    if (isLinked && owners !== link.own && !owners.columns.includes(link.own.columns[0])) {
      sketch.give(link.own.columns[0], { role: 'identity' });
      sketch.identityOfPeople = link.key.columns[0];
    }
    return [sketch];
  });
}

function decideClassList(owners: Owners, silent: number, inquiry: Inquiry): 'people' | 'grades' {
  const { table } = owners;
  const stated = statedOf(owners, inquiry);
  if (silent === 0) return stated === 'people' ? stated : 'grades';
  const onlyGrades =
    othersIn(owners).length === 1 &&
    othersIn(owners)[0].kind === 'number' &&
    !othersIn(owners)[0].countsRows &&
    othersIn(owners)[0].numbers.every((number) => number < 1000 + owners.size);
  return inquiry.decide<'people' | 'grades'>({
    id: AnswerIds.holds(table.index),
    question: `Does everyone in ${table.label} take part, even without an answer?`,
    choices: [
      ['people', 'Yes, with an empty list'],
      ['grades', 'No, only those who answered'],
    ],
    guess: onlyGrades ? 'grades' : 'people',
    isOpen: onlyGrades,
    reason: `It has ${count(silent, 'person who has', 'people who have')} not answered.`,
    at: { table: table.index },
  });
}

/** The column of a table of jobs that names the rows of another table. */
function columnNaming(groups: Owners, jobs: Owners): Column | undefined {
  if (groups.table.sheet.isTurned || (likenessOf(groups, jobs) > 1 && groups.columns[0].kind !== 'number'))
    return undefined;
  const isNaming = (column: Column): boolean => {
    const { share, named, isNumeric } = fitOf(column, groups);
    const isTitled =
      column.text !== '' &&
      (column.text === groups.columns[0].text || shareWord(column, groups.columns[0]) || speaksOfGroup(column.text));
    return (
      share >= ALL_BUT_SOME &&
      named.size >= SOME * groups.size &&
      !column.isYesOrNo &&
      !column.isNumberedChoice &&
      (!isNumeric || (isTitled && !speaksOfMost(column.text)))
    );
  };
  // People name jobs in several columns or rows, or in a list. A job names its one group.
  const naming = othersIn(jobs).filter((column) => holdsNames(column, groups) && !fitOf(column, groups).isNumeric);
  const isList = naming.length > 1 || naming.some((column) => fitOf(column, groups).isSplit || jobs.differIn(column));
  return othersIn(jobs).find((column) => isNaming(column) && (!isList || speaksOfGroup(column.text)));
}

/** Supervisors may rank people more plainly than people rank projects, and are still no side. */
export function withoutGroups(
  pairings: readonly Pairing[],
  candidates: readonly Owners[],
  inquiry: Inquiry,
): Pairing[] {
  const linkTo = (from: Owners, to: Owners): number =>
    pairings.find(({ sides }) => sides.includes(from) && sides.includes(to))?.links[
      Number(from.table.index > to.table.index)
    ] ?? 0;
  const isShared = (column?: Column): boolean => !!column && (column.distinctShare < 1 || speaksOfGroup(column.text));
  const tables = new Set<number>();
  for (const { sides, links } of pairings.slice(0, 20)) {
    if (sides.some(({ table }) => tables.has(table.index) || table.sheet.isTurned)) continue;
    for (const [people, jobs] of [sides, sides.toReversed()].filter((_, at) => links[at] >= 2 * LINKED)) {
      const isOfGroups = (owners: Owners): boolean =>
        !sides.some(({ table }) => table.index === owners.table.index) &&
        !statedOf(owners, inquiry) &&
        linkTo(people, owners) < LINKED &&
        likenessOf(owners, people) < 1 &&
        isShared(columnNaming(owners, jobs));
      for (const { table } of candidates.filter(isOfGroups)) tables.add(table.index);
    }
  }
  return pairings.filter(({ sides }) => sides.every(({ table }) => !tables.has(table.index)));
}

/** Tables whose names the jobs' rows give, or whose rows name several jobs. */
export function tablesOfGroups(jobs: readonly Sketch[], people: Owners, further: readonly Owners[]): Sketch[] {
  const [{ inquiry, owners: names }] = jobs;
  return byTable(further).flatMap((candidates) => {
    const stated = statedOf(candidates[0], inquiry);
    if (stated && stated !== 'groups') return [];
    const own = candidates
      .filter(({ table }) => stated ?? !table.sheet.isTurned)
      .filter((owners) => owners.columns[0].kind === 'number' || likenessOf(owners, people) < MOST);
    const link = own
      .flatMap((owners) => jobs.map((of) => ({ owners, of, column: columnNaming(owners, of.owners) })))
      .find(
        ({ of, column }) =>
          column && [undefined, 'group'].includes(of.readingOf(column)?.role ?? inquiry.roleOf(column)),
      );
    const owners =
      link?.owners ??
      bestBy(
        own.filter((each) => likenessOf(each, names) < MOST && !each.table.sheet.isTurned),
        likenessToNames,
      );
    if (!owners) return [];
    const members = link
      ? []
      : othersIn(owners).filter((column) =>
          inquiry.roleOf(column)
            ? inquiry.roleOf(column) === 'member'
            : column.kind === 'text' && fitOf(column, names).share >= ALL_BUT_SOME,
        );
    const hasMembers =
      members.length > 0 &&
      owners.size < names.size &&
      members.every((column) => !column.isNumberedChoice || column.title.role !== 'choice' || !column.title.isExplicit);
    const saysMore = othersIn(owners).some(
      (column) => mayBePositions(column, owners, people.size) || holdsNames(column, people),
    );
    if (!stated && !((link ?? hasMembers) && saysMore)) return [];

    const chosen = inquiry.decide({
      id: AnswerIds.holds(owners.table.index),
      question: `Does each row of ${owners.table.label} limit or rank for several jobs together?`,
      choices: [
        ['groups', 'Yes'],
        ['nothing', 'No, leave it out'],
      ],
      guess: 'groups',
      reason: link?.column
        ? `Its names (${owners.columns[0].examples}) are those in the jobs' ${link.column.label}.`
        : 'Its rows name jobs.',
      at: { table: owners.table.index },
    });
    if (chosen === 'nothing') return [];
    const sketch = new Sketch(owners, 'groups', people, inquiry);
    if (link?.column && !link.of.readingOf(link.column)) link.of.give(link.column, { role: 'group' });
    for (const column of members) sketch.give(column, { role: 'member' });
    return [sketch];
  });
}

/** Tables with a person and a job in each row. One with nearly everyone is sooner an earlier result. */
export function tablesOfPairs(
  { owners: people, rankable: jobs, inquiry }: Sketch,
  further: readonly Owners[],
): Sketch[] {
  return byTable(further).flatMap(([{ table }]) => {
    const stated = inquiry.answers[AnswerIds.holds(table.index)] as string | undefined;
    const naming = (names: Rankable, but?: Column): Column[] =>
      table.columns
        .slice(0, COLUMNS_TRIED)
        .filter(
          (column) =>
            column !== but &&
            fitOf(column, names).share >= ALL_BUT_SOME &&
            (column.kind !== 'number' || table.columns.length === 2),
        );
    const [person] = naming(people);
    const [job, ...more] = naming(jobs, person);
    if (
      (stated ?? 'pairs') !== 'pairs' ||
      !person ||
      !job ||
      fitOf(person, people).isSplit ||
      (!stated && more.length > 0)
    )
      return [];
    const words = [table.sheet.name ?? stemOf(table.sheet.file), person.text, job.text].join(' ');
    const titled = speaksOfBar(words) ? 'barred' : speaksOfAgreement(words) ? 'fixed' : undefined;
    if (
      !stated &&
      !titled &&
      shareOf([...people.rowsOf.keys()].slice(0, 200), (key) => fitOf(person, people).named.has(key)) > MOST
    )
      return [];
    if (!stated && !titled && (table.isSampled || [person, job].every(({ kind }) => kind === 'number'))) return [];
    const role = inquiry.whichRole(job, {
      question: `What does a row of ${table.label} mean for its person and its job?`,
      choices: [
        ...(titled ? [] : [STOPPING]),
        ['fixed', 'That place is agreed'],
        ['barred', 'They never go there'],
        LEAVING_OUT,
      ],
      guess: titled ?? STOP,
      reason: `Its rows pair people (${person.examples}) with jobs (${job.examples})${titled ? '' : ', and nothing tells whether that is fixed or barred'}.`,
    });
    const sketch = new Sketch(new Owners([person]), 'pairs', jobs, inquiry);
    if (role === 'fixed' || role === 'barred') sketch.give(job, { role });
    return [sketch];
  });
}

/** The kinds of table that are no side. */
export const FURTHER: readonly string[] = [
  'positions',
  'grades',
  'people',
  'groups',
  'pairs',
] satisfies TableReading['holds'][];
