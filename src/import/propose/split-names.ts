// Finds names that stand in two columns, and how they are joined.
import type { Sheet } from '../../formats/tables/sheet';
import { keyOf, shareOf, type Column } from './column';
import { mentionsIn } from './header';
import { spread } from './sampling';
import { CLEARLY_MOST, NEARLY_ALL } from './shares';

const GIVEN_NAME =
  /\b(?:(?:first|given|fore) ?name|vorname|pr[eé]nom|voornaam|förnamn|fornavn|imię)|^(?:first|nombre|nome|名|имя)$/i;
const FAMILY_NAME =
  /\b(?:(?:last|family|sur) ?name|nachname|familienname|apellido|cognome|sobrenome|achternaam|e[ft]ternav?[mn]+|nazwisko)|^(?:last|nom|姓|фамилия)$/i;
const JOINERS = [' ', ', ', ''];

/** In the order in which such names are written: the family name comes first in Chinese, Japanese and Korean. */
export function areHalvesByTitle(first: Column, second: Column): boolean {
  const [given, family] = first.text === '姓' || second.text === '姓' ? [second, first] : [first, second];
  return GIVEN_NAME.test(given.text) && FAMILY_NAME.test(family.text);
}

/** How another table joins these columns, in its cells or in its titles. */
function joinerIn(others: readonly Sheet[], [one, other]: readonly Column[]): string | undefined {
  const rows = spread(one.table.sample, 40).filter((row) => one.at(row) !== '' && other.at(row) !== '');
  const titles = others
    .flatMap((sheet) => sheet.rows.filledRows(3).flatMap((row) => sheet.rows.row(row).slice(0, 200).map(keyOf)))
    .join('\n');
  const isNamed = (key: string): boolean =>
    others.some((sheet) => mentionsIn(sheet).has(key)) || (key.length > 3 && titles.includes(key));
  return JOINERS.find((joiner) => rows.some((row) => isNamed(keyOf(one.at(row) + joiner + other.at(row)))));
}

export const joinerOf = (columns: readonly Column[], others: readonly Sheet[]): string | undefined =>
  columns.length === 2 ? joinerIn(others, columns) : undefined;

/** Two columns are one name if their titles say so, if another table joins them, or if only both tell rows apart. */
export function namesInTwo(candidates: readonly Column[], others: readonly Sheet[]): Column[][] {
  const words = candidates.filter(({ kind }) => kind === 'text');
  const isOneWord = (column: Column): boolean =>
    shareOf(column.cells, ({ text }) => /^\p{Lu}\S+$/u.test(text)) > CLEARLY_MOST;
  const pairs = words.flatMap((one) => words.filter((other) => other !== one).map((other) => [one, other]));
  return pairs.filter(([one, other]) => {
    if (areHalvesByTitle(one, other)) return true;
    if (one.filledShare > NEARLY_ALL && other.filledShare > NEARLY_ALL && joinerIn(others, [one, other]) !== undefined)
      return true;
    if (other.index !== one.index + 1 || !isOneWord(one) || !isOneWord(other)) return false;
    const joined = one.table.sample.map((row) => keyOf(`${one.at(row)} ${other.at(row)}`));
    return (
      Math.max(one.distinctShare, other.distinctShare) < 1 &&
      new Set(joined).size === joined.length &&
      !one.cells.some(({ text }) => other.cells.some((cell) => cell.text === text))
    );
  });
}
