// Opening files as tables, and what single cells mean.
import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { namedText } from '../../src/formats/named-bytes';
import { openTables } from '../../src/formats/tables/open';
import { placeIn, turned } from '../../src/formats/tables/sheet';
import { foldName, numberOfCell, splitNames } from '../../src/import/cells';
import { range } from '../../src/model/market/market';

const open = (name, text) => openTables([namedText(name, text)], () => {});
const cellsOf = ({ rows }) => range(0, rows.length).map((row) => rows.row(row));

test.each([
  ['Wer,Liste\nAda,a;b;c;d\nBo,b;a;c;d', ['Bo', 'b;a;c;d']],
  ['Ada,a;b;c\nBo,b;a;c', ['Bo', 'b;a;c']],
  ['Novak,Ada;a;b\nOsei,Bo;b;a', ['Osei,Bo', 'b', 'a']],
  ['Wer;Liste (1, 2, 3)\nAda;a, b, c', ['Ada', 'a, b, c']],
  ['Choices, 2026\nExported, today\nWer;Liste\nAda;a,b', ['Ada', 'a,b']],
  ['Wer;Note;Wahl\nAda;1,5;a', ['Ada', '1,5', 'a']],
  ['Novak, Ada\ta,b;c', ['Novak, Ada', 'a,b;c']],
  ['"a;b;c",d\n"e;f;g",h', ['e;f;g', 'h']],
])('the separator of %j', async (text, last) => {
  expect(cellsOf((await open('a.txt', text))[0]).at(-1)).toEqual(last);
});

test('JSON dictionaries become sheets, whose places are in the JSON', async () => {
  const sheets = await open('m.json', '{"a": {"Ada": ["N", 7]},\n"b": {"N": [["Ada", "Bo"]]},\n"c": {"N": 2}}');
  expect(sheets.map((sheet) => [sheet.name, ...cellsOf(sheet).map(String)])).toEqual([
    ['a', 'name,choice 1,choice 2', 'Ada,N,7'],
    ['b', 'name,rank,choice', 'N,1,Ada', 'N,1,Bo'],
    ['c', 'name,positions', 'N,2'],
  ]);
  expect(placeIn(sheets[0], 1, 2)).toEqual({ file: 'm.json', line: 1, column: 21 });
  await expect(open('m.json', '{"Ada": ["N"], "Bo": "N"}')).rejects.toThrow('m.json:1:22: error: this must be a list');
});

test('a workbook tells what is hidden, fills merged cells and rounds to 15 digits', async () => {
  const book = utils.book_new();
  const sheet = utils.aoa_to_sheet([['Heading'], ['Ada', 0.1 + 0.2, 'x', 'y'], ['Bo', 5], ['Cy']]);
  const merges = ['A1:D1', 'B3:C4'].map(utils.decode_range);
  utils.book_append_sheet(book, { ...sheet, '!merges': merges, '!rows': [{}, {}, { hidden: true }] }, 'New');
  utils.book_append_sheet(book, sheet, 'Old');
  utils.book_set_sheet_visibility(book, 'Old', 1);
  const [shown, old] = await openTables(
    [{ name: 'm.xlsx', bytes: write(book, { type: 'buffer', bookType: 'xlsx' }) }],
    () => {},
  );
  expect(cellsOf(shown).map(String)).toEqual(['Heading', 'Ada,0.3,x,y', 'Bo,5,5', 'Cy,5,5']);
  expect([shown.isHidden, shown.hiddenRows, old.isHidden]).toEqual([false, [2], true]);
});

test('a turned sheet is made once, and turns back', async () => {
  const [sheet] = await open('a.csv', 'a,b\nc\nd,e,f');
  expect(cellsOf(turned(sheet)).map(String)).toEqual(['a,c,d', 'b,,e', ',,f']);
  expect(turned(turned(sheet))).toBe(sheet);
});

test('names fold, and numbers are read, only where that is safe', () => {
  expect(['Old\u00a0 MAPS.', 'Ｏｌｄ maps', '10.0', '10.5', '010', '...'].map(foldName)).toEqual([
    'old maps',
    'old maps',
    '10',
    '10.5',
    '010',
    '...',
  ]);
  expect(['2nd choice', 'Choice 2', 'second choice', '2. Wahl', '第2志望', '2,0'].map(numberOfCell)).toEqual(
    Array(6).fill(2),
  );
  expect(['Ward 2', '1,000', '2 or 3', 'choice'].map(numberOfCell)).toEqual(Array(4).fill(undefined));
});

test.each([
  ['Maps, Old, Bees', ['Maps, Old', 'Bees']],
  ['Bees; Maps, Old;', ['Bees', 'Maps, Old']],
  ['Bees, Kilm, Maps, Old', ['Bees', 'Kilm', 'Maps, Old']],
  ["['Bees', 'Kiln']", ['Bees', 'Kiln']],
  ['Mornings, if possible', ['Mornings, if possible']],
])('%j is split at known names', (cell, names) => {
  expect(splitNames(cell, (name) => ['Maps, Old', 'Bees', 'Kiln'].includes(name))).toEqual(names);
});
