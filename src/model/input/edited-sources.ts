// Finds each person's rows in the tables from which a market was imported, after either has been edited.
import type { PersonId } from '../market/ids';
import { type Market, optionsOf } from '../market/market';
import { count, listed } from '../words/english';
import { optionJobNames, spell } from '../words/names';
import type { LoadedMarket, TableSources } from './loaded-market';
import { nearestName } from './suggest';

export interface EditedSources {
  readonly sources?: TableSources;
  /** Who has no row. */
  readonly newcomers: readonly string[];
  /** Whose name is another in the tables, and who has gone from the market. */
  readonly remarks: readonly string[];
}

const MOST_NAMED = 3;
/** With more, the tables are another market's. */
const MOST_COMPARED = 100;

/**
 * People are found by name. A row may hold someone's address, so a name that the tables lack gets only the row of
 * someone who has gone, with a similar name and the same list.
 */
export function editedSources({ market: read, sources }: LoadedMarket, market: Market): EditedSources {
  const inTables = new Map(read.personNames.map((name, person) => [name, person]));
  const [present, jobs] = [new Set(market.personNames), new Set(market.jobNames)];
  const sharedJobs = new Set([null, ...read.jobNames.filter((job) => jobs.has(job))]);
  const listOf = (of: Market, person: PersonId): string => {
    const applicant = of.applicantOfPerson[person];
    const options = optionsOf(of, applicant).map((option) => optionJobNames(of, option));
    const shared = options.filter((option) => option.every((job) => sharedJobs.has(job)));
    return JSON.stringify([person - of.memberStart[applicant], shared]);
  };
  const gone = new Map(
    read.personNames.flatMap((name, person) => (present.has(name) ? [] : [[name, listOf(read, person)] as const])),
  );
  const respelled: string[] = [];
  const strangers = market.personNames.flatMap((name, person) => (inTables.has(name) ? [] : { name, person }));
  for (const { name, person } of strangers.slice(0, MOST_COMPARED)) {
    const list = listOf(market, person);
    const alike = [...gone].flatMap(([other, its]) => (its === list ? other : []));
    const former = nearestName(name, alike);
    if (former === undefined) continue;
    gone.delete(former);
    inTables.set(name, inTables.get(former) as PersonId);
    respelled.push(`${spell(name)} has the row of ${spell(former)}`);
  }
  const left = `${count(gone.size, 'person in the tables is', 'people in the tables are')} no longer in the market`;
  return {
    sources: sources && {
      ...sources,
      rowsOfPerson: market.personNames.map((name) => sources.rowsOfPerson[inTables.get(name) as PersonId] ?? []),
    },
    newcomers: market.personNames.filter((name) => !inTables.has(name)),
    remarks: [
      ...(respelled.length > 0 ? [`${listed(respelled, MOST_NAMED)}.`] : []),
      ...(gone.size > 0 ? [`${left}: ${listed([...gone.keys()].map(spell), MOST_NAMED)}.`] : []),
    ],
  };
}
