// Makes lists of choices with their ties and `*`, and remembers the cell of each rank.
import { placeIn } from '../../formats/tables/sheet';
import type { ListDraft, Spot } from '../../model/input/draft';
import type { Place } from '../../model/input/problems';
import { listed } from '../../model/words/english';
import { spell, spellJobs } from '../../model/words/names';
import { canPair } from './partners';
import type { Choice, RankList, Remarks, Table } from './table';
import { firstTied, tiesSentence, where } from './ties';

export const THE_COMMON_ORDER = 'the common order';

/** Turns choices into drafts. It does so one list at a time, and keeps a single number for each choice. */
export class ListDrafts {
  /** For each choice and then any `*`, its row times the table's width plus its column. */
  private readonly places = new Map<RankList, number[]>();

  constructor(private readonly remarks: Remarks) {}

  /** One list, or two partners' lists, which are then of equal length. `closed` names a kind that has no `*`. */
  read(lists: readonly RankList[], given: Choice[][], closed?: string): ListDraft<string | null>[] {
    const [{ table }] = lists;
    const isReadable =
      given.every((choices) => this.isStarInPlace(table, choices, closed)) &&
      (lists.length === 1 || canPair(lists, given, this.remarks));
    if (!isReadable) return lists.map(() => ({ ranks: [] }));

    const owners = (): string[] => lists.map(({ name }) => (closed === THE_COMMON_ORDER ? closed : spell(name)));
    const kept = this.withoutRepeats(table, owners, this.withoutNones(table, given));
    const tied = firstTied(kept[0]);
    if (tied >= 0) {
      const { row, column } = kept[0][tied];
      this.remarks.warnings.add('tie', placeIn(table.sheet, row, table.rank?.column ?? column), () =>
        tiesSentence(table, owners(), kept),
      );
    }
    return kept.map((choices, half) => {
      const { width } = lists[half].table.sheet.rows;
      this.places.set(
        lists[half],
        choices.map(({ row, column }) => row * width + column),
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
    const { sheet, names } = list.table;
    const index = star ? -1 : entry;
    const place = index === undefined ? undefined : this.places.get(list)?.at(index);
    if (place === undefined) return placeIn(sheet, list.rows[0], names[0]);
    return placeIn(sheet, Math.floor(place / sheet.rows.width), place % sheet.rows.width);
  }

  private isStarInPlace({ sheet }: Table, choices: readonly Choice[], closed?: string): boolean {
    const star = choices.find(({ isStar }) => isStar);
    if (!star) return true;
    const isLast = choices.every((each) => each === star || each.name === null || each.rank < star.rank);
    if (isLast && !closed) return true;
    const cause = closed
      ? `${closed} cannot have *; name each choice`
      : '* stands for all the rest, so it comes last, with a rank of its own';
    this.remarks.errors.add('invalid-table', placeIn(sheet, star.row, star.column), cause);
    return false;
  }

  /** Entries at which all the lists say `none` may only stand at the end, or in the last tier. */
  private withoutNones({ sheet }: Table, lists: Choice[][]): Choice[][] {
    const [first, second = first] = lists;
    const isPlaced = (_: Choice, index: number): boolean => first[index].name !== null || second[index].name !== null;
    if (first.every(isPlaced)) return lists;
    const none = first.find((choice, each) => !isPlaced(choice, each)) as Choice;
    if (none.rank < (first.findLast(isPlaced)?.rank ?? -Infinity)) {
      const what = lists.length === 1 ? 'none' : 'none for both partners';
      this.remarks.errors.add('misplaced-none', placeIn(sheet, none.row, none.column), `${what} can only end a list`);
    }
    return lists.map((choices) => choices.filter(isPlaced));
  }

  /** Of a repeated choice, or a couple's repeated pair, the best counts. */
  private withoutRepeats(table: Table, owners: () => string[], lists: Choice[][]): Choice[][] {
    if (lists.length === 1 && !lists[0].some(({ mayRepeat }) => mayRepeat)) return lists;
    const firsts = new Map<string | null, Map<string | null, Choice>>();
    const isFirst = lists[0].map((choice, entry) => {
      const withName = firsts.get(choice.name) ?? new Map<string | null, Choice>();
      const other = lists[lists.length - 1][entry].name;
      const first = withName.get(other);
      if (!first) return firsts.set(choice.name, withName.set(other, choice));
      this.remarks.warnings.add('repeated-choice', placeIn(table.sheet, choice.row, choice.column), () => {
        const who = `${listed(owners())} ${lists.length > 1 ? 'rank' : 'ranks'}`;
        return `${who} ${spellJobs(lists.map((each) => each[entry].name))} again; the first, in ${where(table, first)}, counts`;
      });
      return false;
    });
    return lists.map((choices) => choices.filter((_, entry) => isFirst[entry]));
  }
}
