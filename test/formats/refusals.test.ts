import { utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeWorkbook } from '../../src/formats/tables/workbook';
import { readFiles } from '../support/files';

const PEOPLE = 'name,partner,choice 1,choice 2\n';
const LONG = 'name,partner,rank,choice\n';
const JOBS = 'name,positions,choice 1\nh,1,\nk,1,\n';
const tables = (applicants, jobs = JOBS) => ({ 'a.csv': applicants, 'j.csv': jobs });
const json = (fields) => ({
  'm.json': JSON.stringify({ format: 'matchwright-market', version: 1, jobs: [], applicants: [], ...fields }, null, 1),
});

function workbookWith(cell) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([['name', 'choice 1'], [cell]]), 'Applicants');
  utils.book_append_sheet(book, utils.aoa_to_sheet([['name', 'positions', 'choice 1']]), 'Jobs');
  return { 'm.xlsx': write(book, { type: 'buffer', bookType: 'xlsx' }) };
}

const CASES = {
  "a partner's tie": tables(`${LONG}a,b,1,h\na,b,1,k\nb,a,1,h\nb,a,2,k`),
  'a partner who does not name back': tables(`${PEOPLE}a,b,h\nb,,h`),
  'a partner without a row, and their own partner': tables(`${PEOPLE}ann,Bo,h\nbo,bo,h`),
  'lists of different length': tables(`${PEOPLE}a,b,h,h\nb,a,h`),
  'lists with different gaps': tables(`${PEOPLE}a,b,h,\nb,a,,k`),
  'a couple column without partners': tables('name,couple,choice 1\na,c1,h'),
  'submitted twice, long': tables(`${LONG}a,,1,h\na,,1,h`),
  'thirteen files': Object.fromEntries([...'abcdefghijklm'].map((name) => [`${name}.csv`, JOBS])),
  'an empty table': tables(''),
  'one table': { 'a.csv': PEOPLE },
  'no name, and none as a name': tables(`${PEOPLE},,h\nNone,,h`),
  'none in the middle': tables(`${PEOPLE}a,,none,h`),
  'ranks that are no numbers': tables(`${LONG}a,,,h\nb,,top,h`),
  'bad positions': tables(PEOPLE, 'name,positions,rank,choice\nh,2.5\nk,"1,000"\nm,1\nm,2'),
  'an open quote': tables(`${PEOPLE}a,,"h\nb,,k`),
  'mixed encodings': tables(Buffer.concat([Buffer.from(`${PEOPLE}é\n`), Buffer.from([0xe9])])),
  'binary data': { 'm.match': Buffer.from([1, 0, 0, 0, 2]) },
  'too many rows': tables('\n'.repeat(5_000_001)),
  'too many jobs': { 'm.smp': Array.from({ length: 200_001 }, (_, job) => `p ${job} 1\n`).join('') },
  'a date': workbookWith(new Date(2026, 0, 2, 12)),
  'an error cell': workbookWith({ t: 'e', v: 0x2a }),
  'no workbook': { 'm.xlsx': 'name,choice 1' },
  'broken JSON': { 'm.json': '{\n "format" 1' },
  'a repeated key': { 'm.json': '{"jobs": [], "jobs": []}' },
  'deep JSON': { 'm.json': '['.repeat(100_000) },
  'a result as a market': { 'm.json': '{"assignment": {}}' },
  'a newer version': json({ version: 4 }),
  'version 2 in a file of version 1': json({
    jobs: [{ name: 'h', ranks: [{ tie: ['a'] }], openList: true }],
    commonOrder: [],
  }),
  'version 2 of the wrong shape': json({
    version: 2,
    jobs: [{ name: 'h', ranks: [{ tie: [] }, ['a', 'b'], { tie: [{ tie: ['a'] }] }] }],
    applicants: [{ name: 'c', members: ['a', 'b'], ranks: [{ tie: ['h'] }], openList: true }],
  }),
  'unknown names in ties in JSON': json({
    version: 2,
    jobs: [{ name: 'h', ranks: ['*'] }],
    commonOrder: [{ tie: ['a', 'b'] }, 'z'],
    applicants: [
      {
        name: 'c',
        members: ['a', 'b'],
        ranks: [
          {
            tie: [
              ['h', 'h'],
              ['h', 'k'],
            ],
          },
        ],
      },
    ],
  }),
  '* that is not last, or tied': tables(`${LONG}a,,1,*\na,,2,h\nb,,1,h\nb,,1,*`),
  "* in a partner's list": tables(`${PEOPLE}a,b,h,*\nb,a,h,*`),
  '* in the common order': tables(PEOPLE, `${JOBS}*,common order,*`),
  'a second common order': tables(PEOPLE, `${JOBS}*,common order,\n*,common order,`),
  'an unknown name in the common order': tables(PEOPLE, `${JOBS}*,common order,z`),
  'JSON of the wrong shape': json({
    jobs: [{ name: 'h', capacity: 2, ranks: [7] }],
    applicants: [{ name: 'c', members: ['a', 'b'], ranks: [['h'], [null, null]] }],
  }),
  'an unknown name in JSON': json({ applicants: [{ name: 'c', members: ['a', 'b'], ranks: [[null, 'h']] }] }),
};

test('each refusal names the place and the cause', async () => {
  const lines = [];
  for (const [name, files] of Object.entries(CASES)) {
    const { errors } = await readFiles(files, { accept: true });
    expect(errors, name).not.toEqual([]);
    lines.push(name, ...errors.map((line) => `  ${line}`));
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('../fixtures/refusals.txt');
});

test.each([
  ['submitted twice', tables(`${PEOPLE}a,,h\na,,k`)],
  ['two tables of jobs', tables(JOBS)],
  ['a choice column without a number', tables('name,choice 1,backup choice\na,h,k')],
  ['a grid of ranks', tables('name,h,k\na,2,1')],
  ['a grid of numbered jobs', tables('student,project 1,project 2\na,2,1', 'name,positions,choice 1\n1,1\n2,1')],
  ['a missing choice column', tables('name,choice 1,choice 3\na,h,k')],
  ['two columns for one thing', tables(PEOPLE, 'name,quota,capacity,choice 1\nh,1,2')],
  ['a cell without a title', tables(`${PEOPLE}a,,h,,k`)],
  [
    'three tables',
    { 'm.xlsx': writeWorkbook({ A: [['name', 'choice 1']], B: [['name', 'choice 1']], C: [['name', 'choice 1']] }) },
  ],
])('%s is not read without a question', async (_, files) => {
  expect((await readFiles(files)).errors[0]).toMatch(/\[(?:doubtful-reading|invalid-table)\]$/);
});

test('a workbook that unpacks to something huge is refused, even if it declares less', async () => {
  const archive = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(260 * 2 ** 20) }, { level: 1 }));
  const refusal = ['m.xlsx: error: this workbook unpacks to more than 256 megabytes, which is the limit [over-limit]'];
  expect((await readFiles({ 'm.xlsx': archive })).errors).toEqual(refusal);
  archive.writeUInt32LE(100, 22);
  archive.writeUInt32LE(100, archive.lastIndexOf('PK\x01\x02') + 24);
  expect((await readFiles({ 'm.xlsx': archive })).errors).toEqual(refusal);
});
