// Pairs people into couples by their partner cells.
import { suggestion } from '../../input/suggest';
import { checkName } from '../../input/values';
import { count } from '../../wording/english';
import { spell } from '../../wording/names';
import { meansNobody, nameOfCell } from './cells';
import type { Remarks, Table } from './columns';
import { type Choice, detailOf, type RankList } from './lists';
import { placeIn, rowName } from './sheet';

/** A single's list, or a couple's two in the order of their rows. */
export interface Household {
  readonly name: string;
  readonly lists: readonly RankList[];
  /** The partner is in doubt, so the list cannot be read. */
  readonly isFaulty?: boolean;
}

/** Looking for a similar name takes a pass over all names. */
const MOST_SUGGESTIONS = 50;

export function findHouseholds(table: Table, people: ReadonlyMap<string, RankList>, remarks: Remarks): Household[] {
  const partners = new Map<RankList, { name: string; row: number }>();
  for (const list of people.values()) {
    const detail = detailOf(table, list, table.partner, remarks);
    const name = detail ? nameOfCell(detail.text) : null;
    if (detail && name !== null && (people.has(name) || !meansNobody(name)))
      partners.set(list, { name, row: detail.row });
  }
  const paired = new Set<RankList>();
  return [...people.values()].flatMap((list): Household[] => {
    const named = partners.get(list);
    if (paired.has(list)) return [];
    if (!named) return [single(table, list, remarks)];
    const partner = people.get(named.name);
    const back = partner && partners.get(partner)?.name;
    if (partner && partner !== list && back === list.name) {
      paired.add(partner);
      return [couple(table, list, partner, remarks)];
    }
    remarks.errors.add('invalid-partner', placeIn(table.sheet, named.row, table.partner), () => {
      const claim = `${spell(list.name)} names ${spell(named.name)} as partner`;
      if (partner === list) return `${claim}, but no one is their own partner`;
      const hint = remarks.errors.errorCount < MOST_SUGGESTIONS ? suggestion(named.name, people.keys()) : '';
      if (!partner) return `${claim}, who has no row${hint}`;
      return `${claim}, who does not name back: ${rowName(partner.rows[0])} names ${back ? spell(back) : 'no one'}`;
    });
    return [{ name: list.name, lists: [list], isFaulty: true }];
  });
}

function single(table: Table, list: RankList, remarks: Remarks): Household {
  const detail = detailOf(table, list, table.coupleName ?? table.couple, remarks);
  if (detail && !meansNobody(nameOfCell(detail.text) ?? '-')) {
    const cause = `${spell(list.name)} is in a couple but has no partner; partners name each other in a column partner`;
    remarks.errors.add('invalid-partner', placeIn(table.sheet, detail.row, detail.column), cause);
  }
  return { name: list.name, lists: [list] };
}

function couple(table: Table, first: RankList, second: RankList, remarks: Remarks): Household {
  const { sheet } = table;
  const { errors } = remarks;
  const both = { ...first, rows: [...first.rows, ...second.rows] };
  const given = detailOf(table, both, table.coupleName, remarks)?.text;
  const name = (given && nameOfCell(given)) || `${first.name}+${second.name}`;
  const at = placeIn(sheet, second.rows[0], table.name);
  const fault = checkName(name);
  if (fault) errors.add('invalid-name', at, `the couple's name is not valid: ${fault}`);
  return { name, lists: [first, second] };
}

/** Whether two partners' choices can be read as pairs. */
export function canPair(
  { sheet, order, name }: Table,
  lists: readonly RankList[],
  [first, second]: readonly (readonly Choice[])[],
  { errors, note }: Remarks,
): boolean {
  const at = placeIn(sheet, lists[1].rows[0], name);
  if (first.length !== second.length) {
    const [one, other] = [first, second].map(
      ({ length }, half) =>
        `${spell(lists[half].name)} (${rowName(lists[half].rows[0])}) has ${count(length, 'choice')}`,
    );
    errors.add(
      'invalid-partner',
      at,
      `partners' lists must be of equal length, but ${one} and ${other}; write none to leave one unplaced`,
    );
    return false;
  }
  const who = `${spell(lists[0].name)} and ${spell(lists[1].name)}`;
  const isTied = (choices: readonly Choice[], each: number): boolean => choices[each].rank === choices[each - 1]?.rank;
  const lone = first.findIndex((_, each) => isTied(first, each) !== isTied(second, each));
  if (lone >= 0) {
    const { row, column } = (isTied(first, lone) ? first : second)[lone];
    errors.add(
      'invalid-partner',
      placeIn(sheet, row, order?.column ?? column),
      `only one of ${who} has a tie here, so it is not clear which choices go together; give both the same ranks`,
    );
    return false;
  }
  const index = first.findIndex(({ rank }, each) => rank !== second[each].rank);
  if (index < 0 || order?.by === 'score') return true;
  if (order) {
    note(at, `${who} number their ranks differently; their choices are paired in order`);
    return true;
  }
  const { row, column } = (first[index].rank < second[index].rank ? first : second)[index];
  errors.add(
    'invalid-partner',
    placeIn(sheet, row, column),
    `only one of ${who} has a choice in this column; write none to leave the other unplaced`,
  );
  return false;
}
