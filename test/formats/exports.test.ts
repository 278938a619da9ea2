// Files as forms and offices make them, for a small cohort and a large one.
import Papa from 'papaparse';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { namedText } from '../../src/formats/named-bytes';
import { parseCsv } from '../../src/formats/tables/csv';
import { openTables } from '../../src/formats/tables/open';
import { proposeReading } from '../../src/import/propose';
import { answersOf } from '../../src/import/propose/answers-of';
import { readMarket } from '../../src/import/read';
import { readReading, writeReading } from '../../src/import/stored';
import { range } from '../../src/model/market/market';
import { exportOf, EXPORTS } from '../support/exports/index';
import { readFiles } from '../support/files';
import { expectedMarket, judge } from '../support/layouts/judge';
import { meaningOf } from '../support/layouts/meaning';

const note = () => {};

test.each(Object.keys(EXPORTS))('%s', async (name) => {
  for (const size of [9, 120]) {
    const { verdict, detail } = await judge(exportOf(name, size, size));
    expect(['right', 'asked and guessed right'], detail).toContain(verdict);
  }
});

test.each(Object.keys(EXPORTS))('%s: its saved reading gives the market, also as answers', async (name) => {
  const layout = exportOf(name, 9, 9);
  const sheets = await openTables(layout.files, note);
  const saved = await readReading(writeReading('r.json', proposeReading(sheets, layout.options).reading));
  for (const options of [{ reading: saved }, { answers: answersOf(saved, sheets), accept: true }]) {
    const { market } = await readMarket(layout.files, { ...options, note });
    expect(meaningOf(market)).toEqual(meaningOf(expectedMarket(layout)));
  }
});

test.each([
  [
    'a rank beside each choice',
    'Name,Site 1,Rank of site 1,Site 2,Rank of site 2\nAda,North,2,South,1\nBo,North,1,South,2',
    /'Rank of site 1' and 'Rank of site 2' give another order.*doubtful-reading/,
  ],
  [
    'two tables, one below the other',
    'Name,Choice 1,Choice 2\nAda,North,South\nBo,South,North\n\nJob,Places,Rank 1,Rank 2\nNorth,1,Ada,Bo\nSouth,1,Bo,Ada',
    /two tables, give each a sheet or file of its own/,
  ],
  [
    'two tables side by side',
    'Name,Choice 1,Choice 2,,Job,Places\nAda,North,South,,North,1\nBo,South,North,,South,2\nCy,South,North',
    /two tables, give each a sheet or file of its own/,
  ],
])('%s is not read, and the message says why', async (_, text, message) => {
  expect((await readFiles({ 'a.csv': text })).errors.join('\n')).toMatch(message);
});

test('text without quotes is split as the parser would split it', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀', ' ', ',', ',', '\n'), maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(texts, (body) => {
      const { rows } = parseCsv('a.csv', `sep=,\n${body}`);
      const { data } = Papa.parse(`\n${body}`, { delimiter: ',', newline: '\n' });
      expect(range(0, rows.length).map((row) => rows.row(row))).toEqual(data);
    }),
    { seed: 1 },
  );
});

test.each(['Do not want', 'Which would you rather avoid?'])(
  '%s is asked about, and guessed to be no choice',
  async (veto) => {
    const text = `Name,Pref A,Pref B,${veto}\nAda,North,South,East\nBo,South,East,North\nCy,East,North,South`;
    const sheets = await openTables([namedText('a.csv', text), namedText('b.csv', 'Job\nNorth\nSouth\nEast')], note);
    const { decisions } = proposeReading(sheets, {});
    expect(decisions.find(({ id }) => id === 'choices:0')).toMatchObject({ status: 'doubtful', chosen: '1,2' });
  },
);
