// Turns names into cells and back, and tells what else a cell can mean.
import { normalName, unquoted } from '../../model/input/values';
import { quote, unicodeEscape } from '../../model/words/names';

/** The open tier, where nothing that can be ranked has this name. */
export const STAR = '*';
/** The positions of the row `*` that holds the common order. With any other, that row declares a job named `*`. */
export const COMMON_ORDER = 'common order';
/** Of the columns that a result adds to the organiser's own table. */
export const RESULT_TITLES = {
  job: 'matched job',
  choice: 'matched choice',
  ownChoice: 'matched own choice',
  together: 'matched together',
  person: 'matched person',
};

const NONE_CELL = /^(?:none|999999999)$/i;
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** What a spreadsheet would run as a formula or we would read as `none`, and what looks guarded already. */
const GUARDED = /^'*(?:[=+\-@＝＋－＠]|(?:none|999999999)$)|^'+"/i;
/** What trimming, or a workbook's XML, would change. */
const FRAGILE = /^\s|\s$|[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;

/** A name as a cell that reads back the same: plain, behind an apostrophe, or else as `'"JSON"`. */
export function nameCell(name: string): string {
  if (FRAGILE.test(name)) return exactCell(name);
  return GUARDED.test(name) && !FORMULA.test(name) ? `'${name}` : name;
}

/** For CSV and TSV, which cannot say that a cell is text, so that no spreadsheet runs it as a formula. */
export function guarded(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function exactCell(name: string): string {
  return `'${exactText(name)}`;
}

/** A JSON string that any cell can hold. */
export function exactText(name: string): string {
  return quote(name).replace(/_(?=x)|[\uFFFE\uFFFF]/gi, unicodeEscape);
}

/** The name in a trimmed cell, or `null` for `none`. */
export function nameOfCell(cell: string): string | null {
  if ((cell.length === 4 || cell.length === 9) && NONE_CELL.test(cell)) return null;
  if (cell[0] !== "'") return normalName(cell);
  const rest = cell.slice(1);
  return unquoted(rest) ?? normalName(GUARDED.test(rest) ? rest : cell);
}

/** How people fill a cell for "no one". It means that only where no one has it as a name. */
export function meansNobody(name: string): boolean {
  return /^(?:[-–—]+|n\/?a|no|null|nan|single|unmatched|unassigned|unplaced|not? match(?:ed)?|false|0|-1)$/i.test(name);
}
