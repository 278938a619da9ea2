// Completes a reading whose lists are known: further tables, sizes, rules, grades and repeated names.
import { PAIRS, wordsOfRows } from '../couple-rows';
import { AnswerIds } from '../decision';
import { versioned, withPositions, type Reading } from '../reading';
import { findMisspeltJobs } from './aliases';
import { askAboutQuotas, findEligibility } from './eligibility';
import { findAgreedPlaces, findFixedPlaces } from './fixed-places';
import { tablesAboutJobs, tablesAboutPeople, tablesOfGroups, tablesOfPairs } from './further-tables';
import { findGroupCaps, findPlaces } from './groups';
import { linkOf } from './links';
import { findMinimums } from './minimums';
import { askAboutOtherPeople } from './named-people';
import type { Owners } from './owners';
import { LINKED } from './pairing';
import { decidePositions, findPositions, positionsIn } from './positions';
import { findPriorities } from './priorities';
import { findRepeats } from './repeats';
import { giveAnswered, readLists } from './roles';
import { stopAtFurtherJobs, stopAtNumberWanted, stopAtSecondList } from './several-jobs';
import { recordShape } from './shape';
import type { Sketch } from './sketch';
import { findPositionsRow, findStrayRows } from './stray-rows';
import { decideEmptyLists, decideLastResort, hasLists, jobsRank } from './unsaid';

export interface Parts {
  readonly applicants: Sketch;
  /** The same as `applicants` where one table holds both sides. */
  readonly jobs?: Sketch;
  /** The possible names of the other tables. */
  readonly further: readonly Owners[];
  readonly counts: { readonly people: number; readonly jobs: number };
}

const saysMore = (sketch: Sketch): boolean =>
  sketch.unused.length < sketch.table.columns.length - sketch.with('name', 'identity').length;

export function completeReading({ applicants, jobs, further, counts: given }: Parts): Reading {
  const { inquiry, rankable } = applicants;
  inquiry.jobs = rankable;
  const own = jobs && jobs !== applicants ? [jobs] : [];
  const taken: Sketch[] = [];
  const take = (find: (rest: Owners[]) => Sketch[]): Sketch[] => {
    const found = find(further.filter(({ table }) => !taken.some((sketch) => sketch.table.index === table.index)));
    found.forEach(giveAnswered);
    taken.push(...found);
    return found;
  };
  const pairs = take((rest) => tablesOfPairs(applicants, rest));
  const groups = take((rest) => (own.length > 0 ? tablesOfGroups(own, applicants.owners, rest) : []));
  const aboutJobs =
    own.length > 0
      ? tablesAboutJobs(
          own[0],
          further.filter(({ table }) => !taken.some((sketch) => sketch.table.index === table.index)),
        )
      : [];
  aboutJobs.forEach(giveAnswered);
  const { people } = given;
  const emptyJobLists = jobs ? decideEmptyLists(applicants, jobs) : 'anyone';

  const ofJobs = [...(jobs ? [jobs] : []), ...aboutJobs];
  const source = findSizes(ofJobs, applicants, given.jobs, people);
  for (const sketch of [...own, ...aboutJobs]) askAboutOtherPeople(sketch);
  for (const sketch of groups) {
    if (linkOf(sketch.owners, applicants.owners) >= LINKED || sketch.answered('choice').length > 0) readLists(sketch);
    findPositions(sketch, sketch.owners.size, people);
    findMinimums(sketch, people);
  }
  // Where both sides are numbered, a table of positions has the people's names too.
  taken.push(...aboutJobs.filter(saysMore));
  const aboutPeople = take((rest) => tablesAboutPeople(applicants, rest));
  for (const sketch of aboutPeople) {
    findAgreedPlaces(sketch, rankable);
    findFixedPlaces(sketch, rankable);
  }
  const classList = aboutPeople.find(({ holds }) => holds === 'people');
  const counts = { ...given, people: Math.max(people, classList?.owners.size ?? 0) };
  for (const sketch of [...own, ...aboutJobs]) findEligibility(sketch, [applicants, ...aboutPeople]);
  for (const sketch of [...own, ...aboutJobs]) askAboutQuotas(sketch, [applicants, ...aboutPeople]);
  if (applicants !== jobs) [applicants, ...aboutPeople].forEach(stopAtNumberWanted);
  stopAtSecondList(applicants);
  if (own.length > 0) stopAtFurtherJobs(own[0], applicants);
  if (!jobs) findMisspeltJobs(applicants);

  // Places matter only to partners who give their own lists.
  const couples = inquiry.answers[AnswerIds.couples] as string | undefined;
  const haveOwnLists = wordsOfRows(couples) !== undefined;
  if (haveOwnLists && own.length > 0 && applicants.with('partner', 'couple').length > 0) findPlaces(own[0]);

  const jobsHaveLists = (!!jobs && jobsRank(jobs)) || groups.some(hasLists);
  // With plain titles and lists on both sides, one each is what such a market usually means.
  const isUsual =
    !!jobs && jobs.with('choice').length > 0 && [applicants, jobs].every(({ table }) => table.heading.isTitled);
  const isRoomy =
    (jobsHaveLists ? 3 : 2) * counts.jobs >= counts.people || (!!jobs && !jobsHaveLists && jobs.owners.haveManyRows);
  const hasCaps = groups.length > 0 || ofJobs.some((sketch) => sketch.with('group').length > 0);
  const positions =
    source || findPositionsRow(applicants, counts.people)
      ? positionsIn(inquiry.answers[AnswerIds.positions])
      : decidePositions(
          inquiry,
          (jobs ?? applicants).table.index,
          counts.jobs,
          counts.people,
          hasCaps ? counts.jobs >= counts.people : isUsual || isRoomy,
        );
  findPriorities(applicants, aboutPeople, jobsHaveLists || emptyJobLists === 'no-one');

  // A file is given to be read, even if it only confirms who takes part.
  const isOwnFile = ({ table: { sheet } }: Sketch): boolean => sheet.name === undefined && !sheet.placeOfCell;
  const isWanted = (sketch: Sketch): boolean =>
    saysMore(sketch) ||
    (aboutPeople.includes(sketch) && (sketch.holds === 'people' || isOwnFile(sketch))) ||
    AnswerIds.holds(sketch.table.index) in inquiry.answers;
  const used = [
    ...aboutJobs.filter((sketch) => !aboutPeople.some(({ table }) => table.index === sketch.table.index)),
    ...aboutPeople,
    ...groups,
  ].filter(isWanted);
  for (const { identityOfPeople } of used)
    if (identityOfPeople) applicants.give(identityOfPeople, { role: 'identity' });
  for (const sketch of [applicants, ...own, ...used]) {
    if (used.includes(sketch)) recordShape(sketch.owners, [], inquiry);
    findStrayRows(sketch, sketch === applicants ? jobs : applicants);
    findRepeats(sketch);
  }
  const reading = versioned({
    tables: [applicants, ...own, ...used, ...pairs].map((sketch) => sketch.reading),
    positions: positions === 'auto' ? Math.ceil(counts.people / Math.max(1, counts.jobs)) : 1,
    emptyJobLists,
    lastResort: decideLastResort(applicants, counts.jobs, jobsHaveLists, !!classList),
    couples: haveOwnLists || couples === PAIRS ? couples : undefined,
    aliases: Object.fromEntries(inquiry.aliases),
  });
  return withPositions(reading, positions);
}

/** `tables` are the jobs' own and those about them. Gives the one with the positions. */
function findSizes(tables: readonly Sketch[], applicants: Sketch, jobs: number, people: number): Sketch | undefined {
  for (const sketch of tables) findGroupCaps(sketch, people);
  const isStated = (sketch: Sketch): boolean =>
    sketch.with('positions').length > 0 ||
    sketch.openTo('positions').some(({ title, beliesTitle }) => title.role === 'positions' && !beliesTitle);
  const inOrder = tables.length > 0 && isStated(tables[0]) ? tables : [...tables.slice(1), ...tables.slice(0, 1)];
  const source = inOrder.find((sketch) => findPositions(sketch, jobs, people));
  for (const sketch of tables) {
    if (sketch !== applicants) askAboutQuotas(sketch, [applicants], true);
    findMinimums(sketch, people);
  }
  return source;
}
