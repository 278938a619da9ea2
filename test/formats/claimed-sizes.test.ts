// Damaged workbooks, and tables that claim to be larger than they are.
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseCsv, writeCsv } from '../../src/formats/tables/csv';
import { parseWorkbook, writeWorkbook } from '../../src/formats/tables/workbook';
import { applyReading } from '../../src/import/apply';
import { proposeReading } from '../../src/import/propose';
import { LIMITS } from '../../src/model/input/limits';
import { MarketError } from '../../src/model/input/problems';
import { toDraft } from '../../src/model/input/to-draft';
import { range } from '../../src/model/market/market';

const TABLES = {
  Applicants: [
    ['name', 'choice 1', 'choice 2'],
    ['a', 'h', 'k'],
    ['b', 'k', 'h'],
  ],
  Jobs: [
    ['name', 'positions', 'choice 1', 'choice 2'],
    ['h', 1, 'b', 'a'],
    ['k', 2, 'a', 'b'],
  ],
};
const WORKBOOK = writeWorkbook(TABLES);
const sheetsIn = (bytes) => parseWorkbook('m.xlsx', bytes).map((sheet) => ({ ...sheet, fileIndex: 0 }));
const { reading } = proposeReading(sheetsIn(WORKBOOK), {});
const marketIn = (bytes) => toDraft(applyReading(sheetsIn(bytes), reading, () => {}));
const MARKET = marketIn(WORKBOOK);

function edited(from, to, bytes = WORKBOOK, name = 'xl/worksheets/sheet1.xml') {
  const parts = unzipSync(bytes);
  const text = strFromU8(parts[name]);
  expect(text).toMatch(from);
  return zipSync({ ...parts, [name]: strToU8(text.replace(from, to)) });
}

/** As a streaming writer packs: the sizes follow the data, and the header has only ZIP64's placeholders. */
function streamed(bytes, hasZip64Directory) {
  const source = Buffer.from(bytes);
  const [parts, entries] = [[], []];
  const wide = (...numbers) => Buffer.from(BigUint64Array.from(numbers, BigInt).buffer);
  const hex = (digits) => Buffer.from(digits, 'hex');
  const lengthOf = (buffers) => Buffer.concat(buffers).length;
  const end = Buffer.from(source.subarray(-22));
  for (let at = end.readUInt32LE(16); at < source.length - 22; at += 46 + source.readUInt16LE(at + 28)) {
    const entry = Buffer.from(source.subarray(at, at + 46 + source.readUInt16LE(at + 28)));
    const [packed, size, start] = [20, 24, 42].map((field) => entry.readUInt32LE(field));
    const data = start + 30 + entry.length - 46;
    const header = Buffer.from(source.subarray(start, data)).fill(0, 14, 18).fill(0xff, 18, 26);
    header[6] = entry[8] = 8;
    header[28] = 20;
    const offset = lengthOf(parts);
    entry.writeUInt32LE(offset, 42);
    parts.push(header, hex('01001000'), wide(0, 0), source.subarray(data, data + packed));
    parts.push(hex('504b0708'), entry.subarray(16, 20), wide(packed, size));
    entries.push(entry);
    if (!hasZip64Directory) continue;
    entry.fill(0xff, 20, 28).fill(0xff, 42, 46)[30] = 28;
    entries.push(hex('01001800'), wide(size, packed, offset));
  }
  const [start, length, count] = [lengthOf(parts), lengthOf(entries), end.readUInt16LE(10)];
  end.writeUInt32LE(start, 16);
  if (!hasZip64Directory) return Buffer.concat([...parts, ...entries, end]);
  const end64 = [hex('504b0606'), wide(44), hex('2d002d00'), wide(0, count, count, length, start)];
  const locator = [hex('504b060700000000'), wide(start + length), hex('01000000')];
  return Buffer.concat([...parts, ...entries, ...end64, ...locator, end.fill(0xff, 8, 20)]);
}

test('no flipped bit gives another market', () => {
  const bytes = zipSync(unzipSync(WORKBOOK));
  const directory = Buffer.from(bytes).indexOf('PK\x01\x02');
  let refused = 0;
  for (let at = 0; at < bytes.length; at += at < directory ? 3 : 1) {
    let market = MARKET;
    try {
      market = marketIn(bytes.with(at, bytes[at] ^ (1 << (at % 8))));
    } catch (error) {
      if (!(error instanceof MarketError)) throw error;
      expect(error.message, `byte ${at}`).toContain('damaged');
      refused++;
    }
    expect(market, `byte ${at}`).toEqual(MARKET);
  }
  expect(refused).toBeGreaterThan(1000);
});

test.each([false, true])('a streamed workbook is read (ZIP64 directory: %s)', (hasZip64Directory) => {
  expect(marketIn(streamed(zipSync(unzipSync(WORKBOOK)), hasZip64Directory))).toEqual(MARKET);
});

const WHOLE_SHEET = 'A1:XFD1048576';
const farRows = (cell) =>
  `${range(10, 5000)
    .map((row) => `<row r="${row}"><c r="XFD${row}" ${cell}</row>`)
    .join('')}$&`;

test.each([
  ['a dimension', /(?<=<dimension ref=")[^"]*/, WHOLE_SHEET],
  ['a merge', '</sheetData>', '$&<mergeCells><mergeCell ref="A3:XFD1048576"/></mergeCells>'],
  ['a link', '</sheetData>', `$&<hyperlinks><hyperlink ref="${WHOLE_SHEET}" location="A1"/></hyperlinks>`],
  ['formatted cells', '</sheetData>', farRows('s="0"/>')],
  ['a formatted last row', '</sheetData>', '<row r="1048576"><c r="A1048576" s="0"/></row>$&'],
])('%s far beyond the table adds nothing', (_, from, to) => {
  const bytes = edited(from, to);
  expect(parseWorkbook('m.xlsx', bytes)[0].rows).toMatchObject({ length: 3, width: 3 });
  expect(marketIn(bytes)).toEqual(MARKET);
});

const textAt = (column, row) => `<row r="${row}"><c r="${column}${row}" t="str"><v>x</v></c></row>$&`;

test.each([
  [textAt('XFD', 1048576), 'row 1,048,576, column XFD: x is in a column without a title'],
  [textAt('ZZZZZZ', 9), 'row 9: this has more than 510,000 columns'],
  [textAt('A', 4_000_000_000), 'more than 5,000,000 rows'],
])('far-away text is refused: %#', (cells, message) => {
  expect(() => marketIn(edited('</sheetData>', cells))).toThrow(message);
});

test('an .ods sheet may repeat empty cells to its end, but not text', () => {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(TABLES)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  const repeating = (rest) => {
    const row = `<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16384"${rest}</table:table-row>$&`;
    return edited('</table:table>', row, write(book, { type: 'buffer', bookType: 'ods' }), 'content.xml');
  };
  expect(marketIn(repeating('/>'))).toEqual(MARKET);
  expect(() => marketIn(repeating('><text:p>x</text:p></table:table-cell>'))).toThrow('repeats cells more than');
});

test('columns have a limit, which leaves room for the longest list', () => {
  const parse = (text) => parseCsv('a.csv', text).rows;
  expect(() => parse(`name,choice 1\na${',h'.repeat(3_000_000)}`)).toThrow('row 2: this has more than 510,000 columns');
  const longest = LIMITS['ranks in one list'];
  const header = [
    'name',
    'partner',
    'couple name',
    'matching: m',
    ...range(1, longest + 1).map((rank) => `choice ${rank}`),
  ];
  expect(parse(writeCsv([header])).width).toBe(longest + 4);
});
