// Knows by their first bytes the files that are no text, and says what to do with those that cannot be read.
import { refusal } from '../model/input/problems';
import type { NamedBytes } from './named-bytes';

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 8));

const FROM_SOURCE = 'export the answers from the form or spreadsheet as .csv or .xlsx';
const UNREADABLE: readonly (readonly [starts: readonly string[], cause: string])[] = [
  [['%PDF-'], `this is a PDF, which has no cells; ${FROM_SOURCE}`],
  [
    ['\xd0\xcf\x11\xe0'],
    'this is an old .xls workbook or another old Office file, or it has a password; open it and save it as .xlsx or .csv, with no password',
  ],
  [['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a'], `this is a picture; ${FROM_SOURCE}`],
  [['\x1f\x8b', '7z\xbc\xaf', 'Rar!\x1a'], 'this is an archive other than ZIP; unpack it and give the tables in it'],
];

export function refuseForeignFile({ name, bytes }: NamedBytes): void {
  const cause = UNREADABLE.find(([starts]) => starts.some((start) => startOf(bytes).startsWith(start)))?.[1];
  if (cause) throw refusal('unreadable-file', { file: name }, cause);
}

/** A workbook is one too. */
export const isZip = (bytes: Uint8Array): boolean => startOf(bytes).startsWith('PK\x03\x04');
