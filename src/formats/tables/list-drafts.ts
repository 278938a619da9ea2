// Makes lists of choices with their ties and `*`, and remembers the cell of each rank.
import type { ListDraft, Spot } from '../../input/draft';
import type { Findings } from '../../input/findings';
import type { Place } from '../../input/problems';
import type { Remarks, Table } from './columns';
import { type Choice, type RankList, readChoices } from './lists';
import { canPair } from './partners';
import { placeIn } from './sheet';
import { firstTied, tiesSentence, withoutRepeats } from './ties';

/** Turns a table's rows into drafts. It does so one list at a time, and keeps a single number for each choice. */
export class ListDrafts {
  /** For each choice and then any `*`, its row in a long table or its column in a wide one. */
  private readonly places = new Map<RankList, number[]>();

  constructor(
    private readonly table: Table,
    private readonly remarks: Remarks,
    private readonly ties: Findings<Place>,
  ) {}

  /** One list, or two partners' lists, which are then of equal length. `closed` names a kind that has no `*`. */
  read(lists: readonly RankList[], closed?: string): ListDraft<string | null>[] {
    const { table, remarks } = this;
    const given = lists.map((list) => readChoices(table, list, remarks));
    if (lists.length === 1) given[0] = withoutRepeats(table, lists[0], given[0], remarks);
    const isReadable =
      given.every((choices) => this.isStarInPlace(choices, closed)) &&
      (lists.length === 1 || canPair(table, lists, given, remarks));
    if (!isReadable) return lists.map(() => ({ ranks: [] }));

    const kept = this.withoutNones(given);
    const tied = firstTied(kept[0]);
    if (tied >= 0) {
      const { row, column } = kept[0][tied];
      this.ties.add('tie', placeIn(table.sheet, row, table.order?.column ?? column), () =>
        tiesSentence(table, lists, kept),
      );
    }
    return kept.map((choices, half) => {
      this.places.set(
        lists[half],
        choices.map(({ row, column }) => (table.order ? row : column)),
      );
      const isOpen = choices.at(-1)?.isStar;
      const written = isOpen ? choices.slice(0, -1) : choices;
      return {
        ranks: written.map(({ name }) => name),
        ...(tied >= 0 && { tiers: written.map(({ rank }) => rank) }),
        ...(isOpen && { open: true }),
      };
    });
  }

  /** Of a list's choice or `*` or, without one, of its name. */
  placeOf(list: RankList, { entry, star }: Spot): Place {
    const { sheet, order, choices, name } = this.table;
    const index = star ? -1 : entry;
    const place = index === undefined ? undefined : this.places.get(list)?.at(index);
    if (place === undefined) return placeIn(sheet, list.rows[0], name);
    return order ? placeIn(sheet, place, choices[0].column) : placeIn(sheet, list.rows[0], place);
  }

  private isStarInPlace(choices: readonly Choice[], closed?: string): boolean {
    const star = choices.find(({ isStar }) => isStar);
    if (!star) return true;
    const isLast = choices.every((each) => each === star || each.name === null || each.rank < star.rank);
    if (isLast && !closed) return true;
    const cause = closed
      ? `${closed} cannot have *; name each choice`
      : '* stands for all the rest, so it comes last, with a rank of its own';
    this.remarks.errors.add('invalid-table', placeIn(this.table.sheet, star.row, star.column), cause);
    return false;
  }

  /** Entries at which all the lists say `none` may only stand at the end, or in the last tier. */
  private withoutNones(lists: Choice[][]): Choice[][] {
    const [first, second = first] = lists;
    const isPlaced = (_: Choice, index: number): boolean => first[index].name !== null || second[index].name !== null;
    if (first.every(isPlaced)) return lists;
    const none = first.find((choice, each) => !isPlaced(choice, each)) as Choice;
    if (none.rank < (first.findLast(isPlaced)?.rank ?? -Infinity)) {
      const what = lists.length === 1 ? 'none' : 'none for both partners';
      const at = placeIn(this.table.sheet, none.row, none.column);
      this.remarks.errors.add('misplaced-none', at, `${what} can only end a list`);
    }
    return lists.map((choices) => choices.filter(isPlaced));
  }
}
