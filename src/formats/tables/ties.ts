// Finds ties, and refuses them or breaks them by lottery.
import { Random } from '../../algorithms/random';
import { spell, spellJobs } from '../../wording/names';
import type { Remarks, Table } from './columns';
import type { Choice, RankList } from './lists';
import { columnLetters, placeIn, rowName } from './sheet';

/** Each name's ticket; the lowest wins every tie. */
export type Lottery = ReadonlyMap<string | null, number>;

/** One lottery over people, then one over jobs. Names are sorted first, so the order of rows does not matter. */
export function drawLotteries(seed: number, people: Iterable<string>, jobs: Iterable<string>): [Lottery, Lottery] {
  const random = new Random(seed);
  const draw = (names: Iterable<string>): Lottery =>
    new Map(random.shuffle([...names].sort()).map((name, ticket) => [name, ticket]));
  return [draw(people), draw(jobs)];
}

const USE_LOTTERY = 'rank them apart, or break ties by lottery with --break-ties SEED';

export function hasTie(choices: readonly Choice[]): boolean {
  return choices.some(({ rank }, index) => index > 0 && rank === choices[index - 1].rank);
}

/** Makes a list strict by the lottery or, without one, reports its ties. */
export function settleTies(
  { sheet, order }: Table,
  list: RankList,
  choices: readonly Choice[],
  lottery: Lottery | undefined,
  { errors }: Remarks,
  isPartner = false,
): Choice[] {
  const where = ({ row, column }: Choice): string => (order ? rowName(row) : `column ${columnLetters(column)}`);
  const seen = new Map<string, Choice>();
  const distinct = choices.filter((choice) => {
    const key = `${choice.rank} ${choice.name}`;
    const first = seen.get(key);
    if (!first) return seen.set(key, choice);
    const cause = `${where(first)} and ${where(choice)} give ${spellJobs([choice.name])} the same ${order?.by ?? 'rank'}`;
    errors.add(
      'duplicate-rank',
      placeIn(sheet, choice.row, choice.column),
      `${spell(list.name)} has submitted twice: ${cause}`,
    );
    return false;
  });

  if (lottery && !isPartner) {
    const ticket = ({ name }: Choice): number => lottery.get(name) ?? lottery.size;
    return distinct.sort((one, other) => one.rank - other.rank || ticket(one) - ticket(other));
  }
  distinct.forEach((choice, index) => {
    const before = distinct[index - 1] as Choice | undefined;
    if (before?.rank !== choice.rank) return;
    const tied = [before, choice].map((each) => `${spellJobs([each.name])} (${where(each)})`).join(' and ');
    const advice = isPartner
      ? "rank them apart, since a lottery could not say which of the partner's choices goes with which"
      : USE_LOTTERY;
    const at = placeIn(sheet, choice.row, order?.column ?? choice.column);
    errors.add(isPartner ? 'invalid-partner' : 'tie', at, `${spell(list.name)} has a tie between ${tied}; ${advice}`);
  });
  return distinct;
}
