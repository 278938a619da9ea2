// Makes strict lists of choices, and remembers the cell of each rank.
import type { Place } from '../../input/problems';
import type { Remarks, Table } from './columns';
import { type Choice, type RankList, readChoices } from './lists';
import { canPair } from './partners';
import { placeIn } from './sheet';
import { hasTie, type Lottery, settleTies } from './ties';

/** Turns a table's rows into strict lists. It does so one list at a time, and keeps a single number for each choice. */
export class StrictLists {
  /** The owners of the lists that had a tie. */
  readonly tied: string[] = [];
  /** For each choice, its row in a long table or its column in a wide one. */
  private readonly places = new Map<RankList, number[]>();

  constructor(
    private readonly table: Table,
    private readonly lottery: Lottery | undefined,
    private readonly remarks: Remarks,
  ) {}

  /** The names in one list, or in two partners' lists, which are then of equal length. */
  read(lists: readonly RankList[]): (string | null)[][] {
    const { table, remarks } = this;
    const strict = lists.map((list) => {
      const choices = readChoices(table, list, remarks);
      if (!hasTie(choices)) return choices;
      this.tied.push(list.name);
      return settleTies(table, list, choices, this.lottery, remarks, lists.length > 1);
    });
    if (lists.length > 1 && !canPair(table, lists, strict, remarks)) return [[], []];
    return this.withoutNones(strict).map((choices, half) => {
      this.places.set(
        lists[half],
        choices.map(({ row, column }) => (table.order ? row : column)),
      );
      return choices.map(({ name }) => name);
    });
  }

  /** Of a list's choice or, without one, of its name. */
  placeOf(list: RankList, entry?: number): Place {
    const { sheet, order, choices, name } = this.table;
    const place = entry === undefined ? undefined : this.places.get(list)?.[entry];
    if (place === undefined) return placeIn(sheet, list.rows[0], name);
    return order ? placeIn(sheet, place, choices[0].column) : placeIn(sheet, list.rows[0], place);
  }

  /** Entries at which all the lists say `none` may only stand at the end. */
  private withoutNones(lists: Choice[][]): Choice[][] {
    const [first, second = first] = lists;
    const isPlaced = (_: Choice, index: number): boolean => first[index].name !== null || second[index].name !== null;
    if (first.every(isPlaced)) return lists;
    const index = first.findIndex((choice, each) => !isPlaced(choice, each));
    if (index < first.findLastIndex(isPlaced)) {
      const what = lists.length === 1 ? 'none' : 'none for both partners';
      this.remarks.errors.add(
        'misplaced-none',
        placeIn(this.table.sheet, first[index].row, first[index].column),
        `${what} can only end a list`,
      );
    }
    return lists.map((choices) => choices.filter(isPlaced));
  }
}
