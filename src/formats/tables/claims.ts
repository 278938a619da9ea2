// Keeps SheetJS from allocating by sizes that a workbook's parts only claim: ranges, repeats and far-away addresses.
import { utils } from '@e965/xlsx';
import { refusal } from '../../model/input/problems';
import { figure } from '../../model/words/english';

/** So many cells cost little, however small the file. Beyond that, a byte of the file pays for a cell. */
const FREE_CELLS = 1_000_000;
/** Binary sheets and inner archives, whose claims are not checked, and pictures and themes, which are not needed. */
const UNREAD_PART = /\.(?:bin|zip|iwa|png|jpe?g)$|\/theme\d*\.xml$/i;
const RANGED_TAG = /<(?:\w+:)?(?:hyperlink(?=\s)|col\b)/g;
/** LibreOffice leaves a formula that gives "" without a type, which SheetJS takes for one that was never worked out. */
const EMPTY_RESULT = /(<table:table-cell\b[^<>]*?)\stable:formula="[^"]*"([^<>]*><text:p\/>)/g;
const HIDDEN_ROW = /<(?:\w+:)?row\s[^<>]*hidden=["'](?:1|true)/;
const FAR_ADDRESS = /\br(?:ef)?=["']([A-Z]{2,})(\d*)/g;
const OPEN_DOCUMENT_TAG = /<(?:[^\s<>:/]+:)?(table-row|table-cell|covered-table-cell)(?=[\s/>])[^<>]*>/g;

/** The parts that SheetJS may read, and whether it may keep rows in arrays, which is faster but pays for gaps. */
export function checkClaims(
  file: string,
  unpacked: ReadonlyMap<string, Uint8Array>,
): { parts: Record<string, Uint8Array>; isDense: boolean; hidesRows: boolean } {
  const parts: [string, Uint8Array][] = [];
  let [allowed, reached, repeated] = [FREE_CELLS, 0, 0];
  let hidesRows = false;
  for (const [name, content] of unpacked) {
    if (UNREAD_PART.test(name)) continue;
    const xml = new TextDecoder(encodingOf(content)).decode(content);
    const repeats = repeatsIn(xml);
    allowed += content.length;
    reached += reachOfAddresses(xml) + repeats.reached;
    repeated += repeats.made;
    hidesRows ||= xml.includes('hidden=') && HIDDEN_ROW.test(xml);
    // A link or a column's style would be copied to each address in its range. Under another name, it is skipped.
    const unlinked = xml.replace(RANGED_TAG, '<unread').replace(EMPTY_RESULT, '$1$2');
    parts.push([name, unlinked === xml ? content : new TextEncoder().encode(unlinked)]);
  }
  if (repeated > allowed) {
    const cause = `this workbook repeats cells more than ${figure(FREE_CELLS)} times, which is the limit; clear the rows and columns beyond the table`;
    throw refusal('over-limit', { file }, cause);
  }
  return { parts: Object.fromEntries(parts), isDense: reached <= allowed, hidesRows };
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** About how many cells the rows of an .xlsx sheet have beyond column Z, with their gaps. */
function reachOfAddresses(xml: string): number {
  let [reached, lastRow, lastColumn] = [0, '', 0];
  for (const [, letters, row] of xml.matchAll(FAR_ADDRESS)) {
    const column = utils.decode_col(letters);
    reached += Math.max(0, column - (row === lastRow ? lastColumn : 0));
    [lastRow, lastColumn] = [row, column];
  }
  return reached;
}

/** How many cells SheetJS makes of an .ods sheet's repeats, and how many it passes on the way. */
function repeatsIn(xml: string): { made: number; reached: number } {
  let [made, reached, rows, gap] = [0, 0, 1, 0];
  for (const [tag, kind] of xml.includes('-repeated') ? xml.matchAll(OPEN_DOCUMENT_TAG) : []) {
    const claim = kind === 'table-row' ? /rows-repeated=["']([^"']*)/ : /columns-repeated=["']([^"']*)/;
    const written = claim.exec(tag)?.[1] ?? '';
    const times = Math.max(1, Number(written) || parseInt(written, 10) || 1);
    if (kind === 'table-row') {
      [rows, gap] = [times, 0];
    } else if (kind === 'table-cell' && tag.endsWith('/>') && !tag.includes('string')) {
      gap += times;
    } else {
      const height = kind === 'table-cell' ? rows : 1;
      made += height * times;
      reached += height * gap;
      gap = 0;
    }
  }
  return { made, reached };
}
