// Pairs people into couples, by their partners' names or by a mark that both have.
import { meansNobody, nameOfCell } from '../../formats/tables/cells';
import { cellText, placeIn, rowIn } from '../../formats/tables/sheet';
import { suggestion } from '../../model/input/suggest';
import { checkName, excerpt } from '../../model/input/values';
import { count } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { foldName, isPadding } from '../cells';
import { detailOf } from './lists';
import type { Names } from './names';
import { cached, type Choice, columnOf, type RankList, type Remarks, type Table } from './table';

/** A single's list, or a couple's two in the order of their rows. */
export interface Household {
  readonly name: string;
  readonly lists: readonly RankList[];
  /** The partner is in doubt, so the list cannot be read. */
  readonly isFaulty?: boolean;
}

interface Claim {
  /** `undefined` if it was refused. */
  readonly name?: string;
  readonly row: number;
  readonly column: number;
}

/** Looking for a similar name takes a pass over all names. */
const MOST_SUGGESTIONS = 50;

const isNobody = (name: string | null): boolean => name === null || meansNobody(name) || isPadding(name);
const folded = (text: string): string => foldName(nameOfCell(text) ?? '');

export function findHouseholds(people: ReadonlyMap<string, RankList>, names: Names, remarks: Remarks): Household[] {
  const partners = findClaims(people, names, remarks);
  const paired = new Set<RankList>();
  return [...people.values()].flatMap((list): Household[] => {
    const claim = partners.get(list);
    if (paired.has(list)) return [];
    if (!claim) return [{ name: list.name, lists: [list] }];
    const faulty = [{ name: list.name, lists: [list], isFaulty: true }];
    const { name } = claim;
    if (name === undefined) return faulty;
    const partner = people.get(name);
    const back = partner && partners.get(partner)?.name;
    if (partner && partner !== list && back === list.name) {
      paired.add(partner);
      return [couple(list, partner, remarks)];
    }
    remarks.errors.add('invalid-partner', placeIn(list.table.sheet, claim.row, claim.column), () => {
      const said = `${spell(list.name)} names ${spell(name)} as partner`;
      if (partner === list) return `${said}, but no one is their own partner`;
      const hint = remarks.errors.errorCount < MOST_SUGGESTIONS ? suggestion(name, people.keys()) : '';
      if (!partner) return `${said}, who has no row${hint}`;
      return `${said}, who does not name back: ${rowIn(partner.table.sheet, partner.rows[0])} names ${back ? spell(back) : 'no one'}`;
    });
    return faulty;
  });
}

/** A text that several have names no one. */
function namesByIdentity(table: Table, people: ReadonlyMap<string, RankList>): Map<string, string | undefined> {
  const names = new Map<string, string | undefined>();
  for (const list of people.values()) {
    const key = list.table === table ? folded(cellText(table.sheet, list.rows[0], columnOf(table, 'identity'))) : '';
    if (key !== '') names.set(key, names.has(key) ? undefined : list.name);
  }
  return names;
}

/** Whom each person gives as their partner. A couple's mark counts where the table has no column of partners. */
function findClaims(people: ReadonlyMap<string, RankList>, names: Names, remarks: Remarks): Map<RankList, Claim> {
  const claims = new Map<RankList, Claim>();
  const marked = new Map<string, (Claim & { list: RankList; text: string })[]>();
  const identities = cached((table: Table) => namesByIdentity(table, people));
  for (const list of people.values()) {
    const { table } = list;
    const column = columnOf(table, 'partner');
    const detail = detailOf(list, column, remarks, folded);
    const written = detail ? nameOfCell(detail.text) : null;
    if (detail && written !== null && (names.has(written) || !isNobody(written))) {
      const byIdentity = names.isKnown(detail.text) ? undefined : identities(table).get(foldName(written));
      const name = byIdentity ?? names.find(written, table.sheet, detail.row, detail.column, remarks);
      claims.set(list, { ...detail, name });
      continue;
    }
    const [number, name] = [columnOf(table, 'couple'), columnOf(table, 'couple-name')];
    const mark = detailOf(list, column === undefined ? (number ?? name) : (name ?? number), remarks, folded);
    if (!mark || isNobody(nameOfCell(mark.text))) continue;
    const key = folded(mark.text);
    if (column !== undefined) {
      const cause = `${spell(list.name)} is in a couple but has no partner; partners name each other in a column partner`;
      remarks.errors.add('invalid-partner', placeIn(table.sheet, mark.row, mark.column), cause);
    } else if (!marked.get(key)?.push({ ...mark, list })) marked.set(key, [{ ...mark, list }]);
  }
  for (const marks of marked.values()) {
    marks.forEach(({ list, text, row, column }, half) => {
      claims.set(list, { row, column, name: marks.length === 2 ? marks[1 - half].list.name : undefined });
      if (marks.length === 2) return;
      const others = marks.length === 1 ? 'no one else has' : `${marks.length} people have`;
      const cause = `${spell(list.name)} is in a couple, but ${others} ${excerpt(text)} here; a couple is two rows with the same text`;
      remarks.errors.add('invalid-partner', placeIn(list.table.sheet, row, column), cause);
    });
  }
  return claims;
}

function couple(first: RankList, second: RankList, remarks: Remarks): Household {
  const { table } = second;
  const both = first.table === table ? { ...first, rows: [...first.rows, ...second.rows] } : second;
  const given = detailOf(both, columnOf(table, 'couple-name'), remarks)?.text;
  const name = (given && nameOfCell(given)) || `${first.name}+${second.name}`;
  const fault = checkName(name);
  if (fault)
    remarks.errors.add(
      'invalid-name',
      placeIn(table.sheet, second.rows[0], table.names[0]),
      `the couple's name is not valid: ${fault}`,
    );
  return { name, lists: [first, second] };
}

/** Whether two partners' choices can be read as pairs. */
export function canPair(
  lists: readonly RankList[],
  [first, second]: readonly (readonly Choice[])[],
  { errors, note }: Remarks,
): boolean {
  const { sheet, names, rank, grid, isLong } = lists[1].table;
  const at = placeIn(sheet, lists[1].rows[0], names[0]);
  if (first.length !== second.length) {
    const [one, other] = [first, second].map(
      ({ length }, half) =>
        `${spell(lists[half].name)} (${rowIn(sheet, lists[half].rows[0])}) has ${count(length, 'choice')}`,
    );
    const advice = grid.length > 0 ? 'their choices are paired in order' : 'write none to leave one unplaced';
    errors.add('invalid-partner', at, `partners' lists must be of equal length, but ${one} and ${other}; ${advice}`);
    return false;
  }
  const who = `${spell(lists[0].name)} and ${spell(lists[1].name)}`;
  const refuse = (half: number, entry: number, cause: string): false => {
    const { row, column } = [first, second][half][entry];
    errors.add('invalid-partner', placeIn(lists[half].table.sheet, row, rank?.column ?? column), cause);
    return false;
  };
  const isTied = (choices: readonly Choice[], each: number): boolean => choices[each].rank === choices[each - 1]?.rank;
  const lone = first.findIndex((_, each) => isTied(first, each) !== isTied(second, each));
  if (lone >= 0)
    return refuse(
      isTied(first, lone) ? 0 : 1,
      lone,
      `only one of ${who} has a tie here, so it is not clear which choices go together; give both the same ranks`,
    );
  if (grid.length > 0)
    note(at, `${who} rate jobs one by one; their best choices make a pair, then their second best, and so on`);
  const index = first.findIndex((choice, each) => choice.rank !== second[each].rank);
  if (index < 0 || grid.length > 0 || (isLong && rank?.best !== 'lowest')) return true;
  if (isLong) {
    note(at, `${who} number their ranks differently; their choices are paired in order`);
    return true;
  }
  return refuse(
    first[index].rank < second[index].rank ? 0 : 1,
    index,
    `only one of ${who} has a choice in this column; write none to leave the other unplaced`,
  );
}
