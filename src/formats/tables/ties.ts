// Finds the ties in a list of choices, and names their rows.
import { listed } from '../../wording/english';
import { spell, spellJobs } from '../../wording/names';
import type { Remarks, Table } from './columns';
import { type Choice, isCommonOrder, type RankList } from './lists';
import { columnLetters, placeIn, rowName } from './sheet';

const [MOST_TIES_NAMED, MOST_TIED_NAMED] = [3, 5];

/** The first choice that has the rank of the one before it, or -1. */
export function firstTied(choices: readonly Choice[]): number {
  return choices.findIndex(({ rank }, index) => index > 0 && rank === choices[index - 1].rank);
}

function where({ order }: Table, { row, column }: Choice): string {
  return order ? rowName(row) : `column ${columnLetters(column)}`;
}

/** The same choice at the same rank is no tie, but a form that was sent twice. */
export function withoutRepeats(table: Table, list: RankList, choices: Choice[], { errors }: Remarks): Choice[] {
  if (firstTied(choices) < 0) return choices;
  const seen = new Map<string, Choice>();
  return choices.filter((choice) => {
    const key = `${choice.rank} ${choice.name}`;
    const first = seen.get(key);
    if (!first) return seen.set(key, choice);
    const cause = `${where(table, first)} and ${where(table, choice)} give ${spellJobs([choice.name])} the same ${table.order?.by ?? 'rank'}`;
    const at = placeIn(table.sheet, choice.row, choice.column);
    errors.add('duplicate-rank', at, `${spell(list.name)} has submitted twice: ${cause}`);
    return false;
  });
}

/** Of one list, or of two partners' lists that are paired. */
export function tiesSentence(table: Table, lists: readonly RankList[], choices: readonly Choice[][]): string {
  const tiers = new Map<number, number[]>();
  choices[0].forEach(({ rank }, entry) => tiers.get(rank)?.push(entry) ?? tiers.set(rank, [entry]));
  const ties = [...tiers.values()].filter(({ length }) => length > 1);
  const entryText = (entry: number): string => {
    const halves = choices.map((each) => each[entry]);
    const cells = new Set(halves.map((half) => where(table, half)));
    return `${spellJobs(halves.map(({ name }) => name))} (${[...cells].join(', ')})`;
  };
  const named = ties.slice(0, MOST_TIES_NAMED).map((tie) => listed(tie.map(entryText), MOST_TIED_NAMED));
  const owners = lists.map(({ name, rows }) => (isCommonOrder(table, rows[0]) ? 'the common order' : spell(name)));
  const who = `${listed(owners)} ${lists.length > 1 ? 'have' : 'has'}`;
  const what = ties.length === 1 ? 'a tie' : `${ties.length} ties${ties.length > named.length ? ', first' : ','}`;
  return `${who} ${what} between ${named.join('; between ')}`;
}
