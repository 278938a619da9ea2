// Finds each person's rows in the tables from which a market was imported, after either has been edited.
import type { PersonId } from '../market/ids';
import { type Market, optionsOf } from '../market/market';
import { count, listed } from '../wording/english';
import { optionJobNames, spell } from '../wording/names';
import type { LoadedMarket, TableSources } from './loaded-market';
import { nearestName } from './suggest';

export type EditedSources =
  | { readonly sources?: TableSources; readonly remarks: readonly string[]; readonly obstacle?: undefined }
  | { readonly obstacle: string };

const MOST_NAMED = 3;
/** With more, the tables are another market's. */
const MOST_RESPELLED = 100;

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
  for (const [person, name] of market.personNames.entries()) {
    if (inTables.has(name)) continue;
    const list = listOf(market, person);
    const alike = [...gone].flatMap(([other, its]) => (its === list ? other : []));
    const former = respelled.length < MOST_RESPELLED ? nearestName(name, alike) : undefined;
    if (former === undefined)
      return {
        obstacle: `the tables and the market no longer have the same people, since ${spell(name)} has no row; add it, and use Import Again`,
      };
    gone.delete(former);
    inTables.set(name, inTables.get(former) as PersonId);
    respelled.push(`${spell(name)} has the row of ${spell(former)}`);
  }
  const left = `${count(gone.size, 'person in the tables is', 'people in the tables are')} no longer in the market`;
  return {
    sources: sources && {
      ...sources,
      rowsOfPerson: market.personNames.map((name) => sources.rowsOfPerson[inTables.get(name) as PersonId]),
    },
    remarks: [
      ...(respelled.length > 0 ? [`${listed(respelled, MOST_NAMED)}.`] : []),
      ...(gone.size > 0 ? [`${left}: ${listed([...gone.keys()].map(spell), MOST_NAMED)}.`] : []),
    ],
  };
}
