// People whom jobs rank and who have no row: each is one error, until the reading says that they have withdrawn.
import { placeIn } from '../../formats/tables/sheet';
import type { MarketDraft, Spot } from '../../model/input/draft';
import { MarketError, type Place, type Problem } from '../../model/input/problems';
import { nearestName } from '../../model/input/suggest';
import { count } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { foldName } from '../cells';
import type { Roster } from './names';
import type { Sides } from './sides';
import type { Remarks } from './table';

export interface AbsentPerson {
  readonly name: string;
  /** The first cell that ranks them. */
  readonly at: Place;
  readonly lists: number;
  /** Whose name it may be, misspelt. */
  readonly alike?: string;
}

/** Each host offers to withdraw these people in its own way. */
export class AbsentPeople extends MarketError {
  constructor(
    problems: readonly Problem[],
    readonly absent: readonly AbsentPerson[],
  ) {
    super(problems);
  }
}

/** With more, the tables do not belong together. */
const MOST_OFFERED = 50;

/** A test for the names that are left out of the jobs' lists. Whoever has a row again is back. */
export function withdrawals(
  names: readonly string[],
  people: Roster,
  { note, withdrawn }: Remarks,
): (name: string) => boolean {
  const rowOf = (name: string): Roster['lists'][number] | undefined => people.byName.get(people.names.fitting(name)[0]);
  for (const name of names) {
    const list = rowOf(name);
    if (list)
      note(
        placeIn(list.table.sheet, list.rows[0]),
        `${spell(name)} has a row, and so takes part; to withdraw them, delete it`,
      );
  }
  const gone = names.filter((name) => !rowOf(name));
  for (const name of gone) withdrawn.push(name);
  const keys = new Set(gone.map(foldName));
  return (name) => keys.size > 0 && keys.has(foldName(name));
}

/** The same error, with one problem for each absent person. */
export function withAbsentPeople(
  error: MarketError,
  { jobs, commonOrder, applicants }: MarketDraft,
  { people, jobs: { names: jobNames } }: Pick<Sides, 'people' | 'jobs'>,
  locate: (spot: Spot) => Place,
): MarketError {
  const places = new Map<string, Place[]>();
  const ranked = new Set<string>();
  const declared = new Set(applicants.flatMap(({ name, members }) => members ?? name));
  [...jobs, ...(commonOrder ? [commonOrder] : [])].forEach(({ ranks }, index) =>
    ranks.forEach((name, entry) => {
      if (declared.has(name)) return void ranked.add(name);
      if (jobNames.has(name) || places.size > MOST_OFFERED) return;
      const at = locate(index < jobs.length ? { side: 'job', index, entry } : { side: 'common', index: 0, entry });
      if (!places.get(name)?.push(at)) places.set(name, [at]);
    }),
  );
  if (places.size === 0 || places.size > MOST_OFFERED) return error;
  const unranked = [...people.byName.keys()].filter((name) => !ranked.has(name));
  const absent = [...places].map(([name, all]) => ({
    name,
    at: all[0],
    lists: all.length,
    // A slip is made once, or else leaves the person whom it means unranked.
    alike: nearestName(name, all.length === 1 ? people.byName.keys() : unranked),
  }));
  const keyOf = ({ file, sheet, line, column }: Place): string => JSON.stringify([file, sheet, line, column]);
  const inCell = new Map<string, AbsentPerson[]>();
  for (const person of absent)
    for (const key of (places.get(person.name) as Place[]).map(keyOf))
      if (!inCell.get(key)?.push(person)) inCell.set(key, [person]);
  const told = new Set<AbsentPerson>();
  const problems = error.problems.flatMap((problem): Problem[] => {
    const isAbout = ({ name }: AbsentPerson): boolean => `${problem.message};`.includes(`named ${spell(name)};`);
    const person = problem.code === 'unknown-name' ? inCell.get(keyOf(problem))?.find(isAbout) : undefined;
    if (!person || person.lists === 1) return [problem];
    if (told.has(person)) return [];
    told.add(person);
    const more = `${count(person.lists - 1, 'more list has', 'more lists have')} this name.`;
    return [{ ...problem, message: `${problem.message.replace(/[^.?]$/, '$&.')} ${more}` }];
  });
  return new AbsentPeople(problems, absent);
}
