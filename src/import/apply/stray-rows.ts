// Tells the rows among a table's lists that are no one's: totals, positions, and the header once more.
import { cellText, placeIn, rowIn } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { quote } from '../../model/words/names';
import { foldName } from '../cells';
import { ownerText, type Remarks, type Table } from './table';

/** A test for a row and the text in place of its name. It notes each row that it leaves out. */
export function strayRowsOf(table: Table, { note, leftOut }: Remarks): (row: number, text: string) => boolean {
  const { sheet, headerRow, columns, reading } = table;
  const skipped = new Set(reading.skippedRows?.map(foldName));
  const title = headerRow < 0 ? undefined : ownerText(table, headerRow);
  const isHeader = (row: number): boolean =>
    columns.length > 1 &&
    columns.every(({ column }) => cellText(sheet, row, column) === cellText(sheet, headerRow, column));
  return (row, text) => {
    if (reading.positionsRow !== undefined && foldName(text) === foldName(reading.positionsRow)) {
      note(placeIn(sheet, row), `${quote(excerpt(text))} is read as the jobs' positions`);
      return true;
    }
    const isRepeat = text === title && isHeader(row);
    if (!isRepeat && !(skipped.size > 0 && skipped.has(foldName(text)))) return false;
    note(
      placeIn(sheet, row),
      isRepeat ? 'this repeats the header' : `${quote(excerpt(text))} is no one's name, and is left out`,
    );
    if (!isRepeat) leftOut.push(`${rowIn(sheet, row)} (${excerpt(text)})`);
    return true;
  };
}
