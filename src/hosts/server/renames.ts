// Follows people, jobs and blocks that have another name since the last version of a file.
import type { Market } from '../../model/market/market';
import { sameItems } from '../../model/market/same-market';
import { listsKey } from '../../model/record/lists-key';
import type { Analysis } from './analysis';
import type { Choice, Found, Placed } from './choice';

type Renames = ReadonlyMap<string, string>;
type Names = Pick<Placed, 'personNames' | 'jobNames'>;

/** What is kept of the last version without errors. */
export interface Version {
  readonly market: Market;
  readonly blockNames: readonly string[];
}

export function versionOf({ market, document }: Analysis): Version {
  return { market, blockNames: document.draft.matchings.map(({ name }) => name) };
}

/** A name that is gone, with a new one in its place. Two that have changed places are no renames. */
function renamesOf(before: readonly string[], after: readonly string[], isAlike: (id: number) => boolean): Renames {
  if (sameItems(before, after)) return new Map();
  const [old, present] = [new Set(before), new Set(after)];
  const isRenamed = (name: string, id: number): boolean =>
    id < after.length && !present.has(name) && !old.has(after[id]) && isAlike(id);
  return new Map(before.flatMap((name, id) => (isRenamed(name, id) ? [[name, after[id]]] : [])));
}

function listOfPerson({ applicantOfPerson, optionStart, optionJobs }: Market, person: number): Int32Array {
  const applicant = applicantOfPerson[person];
  return optionJobs.subarray(2 * optionStart[applicant], 2 * optionStart[applicant + 1]);
}

function listOfJob({ contractStart, contractPerson }: Market, job: number): Int32Array {
  return contractPerson.subarray(contractStart[job], contractStart[job + 1]);
}

/** Whoever had a new name earlier, and has gone since, makes way. No name is empty. */
function renamedAll(names: readonly string[], renames: Renames): readonly string[] {
  if (!names.some((name) => renames.has(name))) return names;
  const taken = new Set(renames.values());
  return names.map((name) => renames.get(name) ?? (taken.has(name) ? '' : name));
}

/** Where the lists have changed too, only someone whose own list has not counts as renamed. */
function renamedFound(choice: Found, market: Market, last?: Market): Found {
  const hasSameLists = choice.lists === listsKey(market);
  const before: Names | undefined = hasSameLists ? choice : last;
  if (!before) return choice;
  const alike = (listOf: typeof listOfJob) => (id: number) =>
    hasSameLists || sameItems(listOf(last as Market, id), listOf(market, id));
  const people = renamesOf(before.personNames, market.personNames, alike(listOfPerson));
  const jobs = renamesOf(before.jobNames, market.jobNames, alike(listOfJob));
  if (people.size + jobs.size === 0) return choice;
  const renamed = <Each extends Placed>(each: Each): Each => ({
    ...each,
    lotteryOrder: each.lotteryOrder && {
      people: renamedAll(each.lotteryOrder.people, people),
      jobs: renamedAll(each.lotteryOrder.jobs, jobs),
    },
    personNames: renamedAll(each.personNames, people),
    jobNames: renamedAll(each.jobNames, jobs),
  });
  const search = choice.search && {
    ...choice.search,
    fixedPositions: renamedAll(choice.search.fixedPositions, jobs),
    earlier: choice.search.earlier && renamed(choice.search.earlier),
  };
  return { ...renamed(choice), search };
}

/** The same choice, if nothing in it is renamed. */
export function followRenames(choice: Choice, present: Version, last?: Version): Choice {
  if (choice.kind === 'found') return renamedFound(choice, present.market, last?.market);
  if (choice.kind === 'pi' || !last) return choice;
  const name = renamesOf(last.blockNames, present.blockNames, () => true).get(choice.name);
  return name === undefined ? choice : { ...choice, name };
}
