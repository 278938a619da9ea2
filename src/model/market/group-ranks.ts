// What the list of a group that ranks means for the contracts of its jobs.
import type { Column, ContractId, GroupId, JobId } from './ids';
import { NONE, type MarketLists } from './market';
import type { Rules } from './rule-columns';
import { jobsOfGroup } from './rules';

/** The jobs for which the group ranks. */
export function jobsRankedBy(rules: Rules, group: GroupId): JobId[] {
  return jobsOfGroup(rules, group).filter((job) => job !== NONE && rules.rankingGroup[job] === group);
}

/** Visits each group that ranks, with each person's entry in `groupLists`, or NONE for one who is not on its list. */
export function visitGroupLists(
  rules: Rules,
  peopleCount: number,
  visit: (group: GroupId, entryOf: Int32Array) => void,
): void {
  if (!rules.groupLists) return;
  const { start, items, isRanking } = rules.groupLists;
  const entryOf = new Int32Array(peopleCount).fill(NONE);
  for (let group = 0; group < isRanking.length; group++) {
    if (!isRanking[group]) continue;
    for (let entry = start[group]; entry < start[group + 1]; entry++)
      if (items[entry] !== NONE) entryOf[items[entry]] = entry;
    visit(group, entryOf);
    for (let entry = start[group]; entry < start[group + 1]; entry++)
      if (items[entry] !== NONE) entryOf[items[entry]] = NONE;
  }
}

/** `Rules.groupRanks`, from the groups' lists. */
export function groupRanksOf(
  { contractStart, contractPerson, personNames }: MarketLists,
  rules: Rules,
): Column<ContractId> {
  const groupRanks = new Int32Array(contractPerson.length);
  const lists = rules.groupLists;
  if (!lists) return groupRanks;
  visitGroupLists(rules, personNames.length, (group, entryOf) => {
    for (const job of jobsRankedBy(rules, group)) {
      for (let contract = contractStart[job]; contract < contractStart[job + 1]; contract++) {
        const entry = entryOf[contractPerson[contract]];
        groupRanks[contract] = lists.ranks?.[entry] ?? entry - lists.start[group] + 1;
      }
    }
  });
  return groupRanks;
}

const knownTies = new WeakMap<object, boolean>();

/** Whether a group ranks two applicants equally, be they at one of its jobs or at two. */
export function hasGroupTies({ rules, contractStart, contractPerson }: MarketLists): boolean {
  if (!rules) return false;
  const hasTie = (_name: string, group: GroupId): boolean => {
    const personOfRank = new Map<number, number>();
    for (const job of jobsRankedBy(rules, group)) {
      for (let contract = contractStart[job]; contract < contractStart[job + 1]; contract++) {
        const [rank, person] = [rules.groupRanks[contract], contractPerson[contract]];
        if ((personOfRank.get(rank) ?? person) !== person) return true;
        personOfRank.set(rank, person);
      }
    }
    return false;
  };
  const found = knownTies.get(rules.groupRanks) ?? rules.groupNames.some(hasTie);
  knownTies.set(rules.groupRanks, found);
  return found;
}
