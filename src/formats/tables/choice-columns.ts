// Finds the columns that hold choices, and their order.
import { excerpt } from '../../input/values';
import { range } from '../../market/market';
import { numberOfCell } from '../reading/cells';
import { columnsWith } from './header';
import { type Named, namesIn, valuesIn } from './name-column';
import { cellText } from './sheet';
import type { Title } from './titles';

export interface ChoiceColumns {
  /** A long table has one, and `order` says where each of its rows stands. */
  readonly choices: readonly { readonly column: number; readonly rank: number }[];
  readonly order?: { readonly column: number; readonly by: 'rank' | 'score' };
}

interface Checks {
  /** The column with the first of these roles that any has. A second one is refused. */
  readonly only: (...roles: Title['role'][]) => number | undefined;
  readonly refuse: (column: number, cause: string) => void;
}

export function findChoices(own: Named, other: Named, checks: Checks): ChoiceColumns {
  const { titles } = own;
  if (titles.some((title) => title.role === 'choice' && title.number !== undefined))
    return { choices: numberedChoices(own, other, checks) };
  const order = checks.only('rank', 'score');
  const ranked = order === undefined ? undefined : checks.only('choice', other.side);
  if (order !== undefined && ranked !== undefined) {
    return {
      choices: [{ column: ranked, rank: 0 }],
      order: { column: order, by: titles[order].role === 'rank' ? 'rank' : 'score' },
    };
  }
  const [columns, nouns] = [columnsWith(titles, 'choice'), columnsWith(titles, other.side)];
  const values = columns.length === 1 ? valuesIn(own, columns[0]) : [];
  // In "student, project, preference", the numbers are ranks.
  if (nouns.length === 1 && values.length > 0 && values.every((value) => numberOfCell(value) !== undefined)) {
    return { choices: [{ column: nouns[0], rank: 0 }], order: { column: columns[0], by: 'rank' } };
  }
  const joined = values.find(
    (value) =>
      !other.names.has(value) && value.split(/[;,>]/).filter((part) => other.names.has(part.trim())).length > 1,
  );
  if (joined)
    checks.refuse(columns[0], `${excerpt(joined)} is a whole list in one cell; split it into a column for each choice`);
  // One title, like "Preferences", may stand over all the columns to its right.
  const last = titles.findLastIndex(({ role }) => role !== 'blank');
  const more = columns.at(-1) === last ? range(last + 1, own.sheet.rows.width) : [];
  return { choices: [...columns, ...more].map((column, index) => ({ column, rank: index + 1 })) };
}

function numberedChoices(own: Named, other: Named, { refuse }: Checks): ChoiceColumns['choices'] {
  const titled = own.titles.flatMap((title, column) =>
    title.role === 'choice' ? [{ column, rank: title.number, isExplicit: title.isExplicit }] : [],
  );
  for (const { column, rank } of titled) {
    if (rank === undefined && namesIn(own, column, other.names) > 0)
      refuse(column, 'this column of choices needs its number in its title, like the others');
  }
  const numbered = titled
    .flatMap(({ rank, ...rest }) => (rank === undefined ? [] : [{ ...rest, rank }]))
    .sort((one, another) => one.rank - another.rank);
  const hasExplicit = numbered.some(({ isExplicit }) => isExplicit);
  // "2024", or "How sure are you of choice 1?", is no choice if nothing in it can be chosen.
  const choices = numbered.filter(({ column, rank, isExplicit }, index) => {
    const isDoubtful =
      isExplicit !== hasExplicit || [numbered[index - 1], numbered[index + 1]].some((each) => each?.rank === rank);
    return !isDoubtful || namesIn(own, column, other.names) > 0;
  });
  const gap = choices.find(({ rank }, index) => rank > (choices[index - 1]?.rank ?? 0) + 1);
  const namesOne = ({ column, rank }: (typeof choices)[number]): boolean =>
    other.names.has(String(rank)) || other.names.has(cellText(own.sheet, own.row, column));
  if (!hasExplicit && choices.length > 1 && choices.every(namesOne)) {
    refuse(
      choices[0].column,
      `these titles could be choices or ${other.side}s; if they are choices, write choice 1, choice 2, …. A grid of ranks is not read`,
    );
  } else if (gap) {
    refuse(gap.column, `there is a column for choice ${gap.rank}, but none for choice ${gap.rank - 1}`);
  }
  return choices;
}
