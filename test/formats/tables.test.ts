import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { writeWorkbook } from '../../src/formats/tables/workbook';
import { range } from '../../src/model/market/market';
import { judge } from '../../src/model/market/stability';
import { runPi } from '../../src/paper/algorithms/pi';
import { judgementJson } from '../../src/results/json';
import { readFiles } from '../support/files';
import { exampleText, root } from '../support/markets';

const fixture = (name) => readFileSync(join(root, 'test/fixtures/tables', name), 'utf8');
const rowsOf = (name) => Papa.parse(fixture(`${name}.csv`).trim()).data;
const csv = (rows, options = {}) => Papa.unparse(rows, { newline: '\n', ...options });
const resultOf = ({ loaded, errors }) =>
  loaded ? judgementJson(judge(loaded.market, runPi(loaded.market).matching)) : errors;
const expected = { ...JSON.parse(fixture('expected.json')), stability: 'kpr' };

const ENCODINGS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'big-endian UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16be'),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'decomposed accents': (text) => text.normalize('NFD'),
};

const FORMS = {
  clean: csv,
  ...Object.fromEntries(Object.entries(ENCODINGS).map(([name, encode]) => [name, (rows) => encode(csv(rows))])),
  semicolons: (rows) => csv(rows, { delimiter: ';' }),
  tabs: (rows) => csv(rows, { delimiter: '\t' }),
  'a sep= line': (rows) => `sep=;\n${csv(rows, { delimiter: ';' })}`,
  'a title': (rows) => csv([['Applicant choices, 2026'], ['Exported', 'today'], [], ...rows]),
  'empty rows and cells': (rows) => csv(rows.flatMap((cells) => [['', ...cells, '', ''], ['', '', ''], []])),
  'spaces around cells': (rows) =>
    rows.map((cells) => cells.map((cell) => ` ${csv([[cell]])}\u00a0`).join(',')).join('\n'),
  'upper-case headers': ([header, ...rows]) => csv([header.map((title) => title.toUpperCase()), ...rows]),
  "a form's columns": (rows) =>
    csv(
      rows.map((cells, row) => [...(row ? ['1/2/2026 9:00', 'a@b.org'] : ['Timestamp', 'E-mail Address']), ...cells]),
    ),
  'columns in reverse': (rows) => csv(rows.map((cells) => cells.toReversed())),
  '2.0 for 2': (rows) =>
    csv(
      rows.map((cells) =>
        cells.map((cell, column) =>
          /positions|capacity|rank/i.test(rows[0][column]) && /^\d+$/.test(cell) ? `${cell}.0` : cell,
        ),
      ),
    ),
};

describe.each(['wide', 'long'].flatMap((one) => ['wide', 'long'].map((other) => [one, other])))(
  '%s applicants and %s jobs',
  (one, other) => {
    const [applicants, jobs] = [rowsOf(`applicants-${one}`), rowsOf(`jobs-${other}`)];

    test.each(Object.keys(FORMS))('%s', async (form) => {
      expect(resultOf(await readFiles({ 'a.csv': FORMS[form](applicants), 'b.CSV': FORMS[form](jobs) }))).toEqual(
        expected,
      );
    });

    test('in the other order', async () => {
      const read = await readFiles({ 'a.csv': csv(jobs), 'b.csv': csv(applicants) });
      expect(resultOf(read)).toEqual(expected);
      expect(read.notes).toEqual([
        expect.stringContaining("partners' rows are read as pairs"),
        'b.csv: note: read as the table of applicants, although it comes second',
      ]);
    });

    test('in a workbook with numbers and a third sheet', async () => {
      const typed = (rows) =>
        rows.map((cells) => cells.map((cell) => (/^(?:0|[1-9]\d*)$/.test(cell) ? Number(cell) : cell)));
      const read = await readFiles({
        'm.xlsx': writeWorkbook({ Help: [['Fill this in']], One: typed(jobs), Two: typed(applicants) }),
      });
      expect(resultOf(read)).toEqual(expected);
      expect(read.notes).toContain('m.xlsx: note: sheet Help: this sheet was not read');
    });
  },
);

test.each(Object.keys(ENCODINGS))('a .match file with %s', async (form) => {
  const text = `${exampleText('no-stable')}single Zoë:\n`;
  expect((await readFiles({ 'm.match': ENCODINGS[form](text) })).draft).toEqual(
    (await readFiles({ 'm.match': text })).draft,
  );
});

test('whatever is assumed or left out is named in a note', async () => {
  const { notes, draft } = await readFiles({
    'a.csv': iconv.encode('Our match\nID,Name,Shoe size,Preferences,,\n1,Šime,44,h,,k\n,,45\n', 'windows-1252'),
    'b.csv': 'hospital,student,score\nh,Šime,3\nk,,\nTotal,,\n',
  });
  expect(draft.applicants).toEqual([{ name: 'Šime', ranks: ['h', 'k'] }]);
  expect(notes).toEqual([
    'a.csv: note: this is not UTF-8, and was read as Windows-1252; check the names that have accents',
    expect.stringMatching(/^b.csv:3:2: .*empty list \('k'\) is read as taking no one.*--answer empty-job-lists=anyone/),
    'b.csv:1:3: note: row 1, column C: a higher score is read as a better choice',
    'a.csv:4: note: row 4: this row has nothing in the columns that are used',
    'b.csv:4: note: row 4: Total is read as a name; if it is none, delete the row',
    'a.csv: note: columns not used: A (ID) and C (Shoe size)',
    'a.csv:2: note: row 2: this is the header; 1 row above it is not used',
    'b.csv: note: with no column positions, each job has one',
  ]);
});

test('a 400 by 400 market with full lists is ordinary', async () => {
  const table = (owner, ranked) =>
    csv([
      ['name', ...range(1, 401)],
      ...range(0, 400).map((each) => [owner + each, ...range(0, 400).map((rank) => ranked + ((each + rank) % 400))]),
    ]);
  const { assignment, verdict } = resultOf(await readFiles({ 'a.csv': table('s', 'h'), 'b.csv': table('h', 's') }));
  expect([verdict, assignment.s399]).toEqual(['stable', 'h399']);
});

describe('a lottery', () => {
  const people = ['a', 'b', 'c', 'd', 'e'];
  const files = (order) => ({
    'a.csv': csv([
      ['name', 'rank', 'choice'],
      ...order.flatMap((person) => [
        [person, 1, 'h'],
        [person, 1, 'k'],
      ]),
    ]),
    'b.csv': csv([
      ['job', 'score', 'choice'],
      ...['h', 'k'].flatMap((job) => order.map((person) => [job, person === 'e' ? '9,5' : 7, person])),
    ]),
  });
  const lists = async (order, breakTies) => {
    const { jobs, applicants } = (await readFiles(files(order), { breakTies })).draft;
    return {
      jobs: jobs.map(({ ranks }) => ranks.join('')),
      people: [...new Set(applicants.map(({ ranks }) => ranks.join('')))],
    };
  };

  test('breaks every tie the same way, whatever the order of rows, and keeps what is not tied', async () => {
    const drawn = await lists(people, 1);
    expect(drawn).toMatchInlineSnapshot(`
      {
        "jobs": [
          "ecabd",
          "ecabd",
        ],
        "people": [
          "hk",
        ],
      }
    `);
    expect(await lists(people.toReversed(), 1)).toEqual(drawn);
    expect(await lists(people, 2)).not.toEqual(drawn);
  });
});

const [ANN, WARD] = ['name,choice 1,choice 2\nAnn,A,B', 'name,positions,choice 1\nA,2,Ann\nB,1,Ann'];
test.each([
  ['Timestamp,Email Address,First choice,Second choice\nx,Ann,A,B', WARD],
  ['Name,Email,Top choice,2nd choice\nA. N.,Ann,A,B', WARD],
  ['1. Your name,2. First choice,3. Second choice (if you have time)\nAnn,A,B', WARD],
  ['Name,2024,Place of birth,Max distance,Choice 1 of 3,Choice 2 of 3,Choice 3 of 3\nAnn,x,Rome,5,A,B,N/A', WARD],
  [
    'Name,Couple,Partner,Choice 1,How strongly do you want choice 1?,Choice 2,Food preference\nAnn,FALSE,,A,very,B,fish',
    WARD,
  ],
  ['Student,Project,Preference\nAnn,B,2\nAnn,A,1', WARD],
  ['Student,Project,Rank (1 = best)\nAnn,B,2\nAnn,A,1', WARD],
  [ANN, 'Position,Post code,Max salary,Min capacity,Headcount,Choice 1\nA,2000,9,0,2,Ann\nB,3000,9,0,1,Ann'],
  [ANN, 'Supervisor,Project title,PGY-1 positions,Choice 1\nX,A,2,Ann\nY,B,1,Ann'],
  [ANN, 'Program,Max students,Applicant,Score (0-100)\nA,2,Ann,50\nB,1,Ann,50'],
])('titles as people write them: %j %j', async (applicants, jobs) => {
  const read = await readFiles({ 'a.csv': applicants, 'b.csv': jobs });
  expect(read.draft ?? read.errors).toEqual((await readFiles({ 'a.csv': ANN, 'b.csv': WARD })).draft);
});

test("of several columns about partners, the one with people's names counts", async () => {
  const { draft } = await readFiles({
    'a.csv': 'Name,Do you have a partner?,Partner email,Choice 1\nAnn,Yes,Bo,A\nBo,Yes,Ann,B',
    'b.csv': WARD,
  });
  expect(draft.applicants).toEqual([{ name: 'Ann+Bo', members: ['Ann', 'Bo'], ranks: [['A', 'B']] }]);
});

test('a name that is merged over its rows belongs to each', async () => {
  const book = utils.book_new();
  const merged = utils.aoa_to_sheet([
    ['name', 'rank', 'choice'],
    ['Ann', 1, 'A'],
    [undefined, 2, 'B'],
  ]);
  utils.book_append_sheet(book, { ...merged, '!merges': [utils.decode_range('A2:A3')] });
  const { draft } = await readFiles({ 'a.xlsx': write(book, { type: 'buffer', bookType: 'xlsx' }), 'b.csv': WARD });
  expect(draft.applicants).toEqual([{ name: 'Ann', ranks: ['A', 'B'] }]);
});
