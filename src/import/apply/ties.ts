// Finds the ties in a list of choices, and names their cells.
import { columnIn, rowIn } from '../../formats/tables/sheet';
import { listed } from '../../model/words/english';
import { spellJobs } from '../../model/words/names';
import type { Choice, Table } from './table';

const [MOST_TIES_NAMED, MOST_TIED_NAMED] = [3, 5];

/** The first choice that has the rank of the one before it, or -1. */
export function firstTied(choices: readonly Choice[]): number {
  return choices.findIndex(({ rank }, index) => index > 0 && rank === choices[index - 1].rank);
}

export function where({ sheet, isLong }: Table, { row, column }: Choice): string {
  return isLong ? rowIn(sheet, row) : columnIn(sheet, column);
}

/** Of one list, or of two partners' lists that are paired. */
export function tiesSentence(table: Table, owners: readonly string[], choices: readonly (readonly Choice[])[]): string {
  const tiers = new Map<number, number[]>();
  choices[0].forEach(({ rank }, entry) => tiers.get(rank)?.push(entry) ?? tiers.set(rank, [entry]));
  const ties = [...tiers.values()].filter(({ length }) => length > 1);
  const entryText = (entry: number): string => {
    const halves = choices.map((each) => each[entry]);
    const cells = new Set(halves.map((half) => where(table, half)));
    return `${spellJobs(halves.map(({ name }) => name))} (${[...cells].join(', ')})`;
  };
  const named = ties.slice(0, MOST_TIES_NAMED).map((tie) => listed(tie.map(entryText), MOST_TIED_NAMED));
  const who = `${listed(owners)} ${owners.length > 1 ? 'have' : 'has'}`;
  const what = ties.length === 1 ? 'a tie' : `${ties.length} ties${ties.length > named.length ? ', first' : ','}`;
  return `${who} ${what} between ${named.join('; between ')}`;
}
