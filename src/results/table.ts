// Aligns rows of text in columns for a terminal.
import { eastAsianWidth } from 'get-east-asian-width';

const PLAIN_ASCII = /^[ -~]*$/;

function widthOf(text: string): number {
  if (PLAIN_ASCII.test(text)) return text.length;
  // The marks around names are format characters, so they take no room either.
  const visible = [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')];
  return visible.reduce((width, character) => width + eastAsianWidth(character.codePointAt(0) as number), 0);
}

/** Rows as aligned columns under a ruled header. */
export function tableLines(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const widths = header.map((title, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), widthOf(title)),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell + ' '.repeat(widths[column] - widthOf(cell)))
      .join('  ')
      .trimEnd();
  return [line(header), line(widths.map((width) => '─'.repeat(width))), ...rows.map(line)];
}
