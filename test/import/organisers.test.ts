// Tools' exports and tables with rules: each gives its market with every guess accepted, or is refused with its cause.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openTables } from '../../src/formats/tables/open';
import { readFile } from '../../src/hosts/node/read-files';
import { proposeReading } from '../../src/import/propose';
import { answersOf } from '../../src/import/propose/answers-of';
import { readMarket } from '../../src/import/read';
import { readReading, writeReading } from '../../src/import/stored';
import { meaningOf } from '../support/layouts/meaning';
import { root } from '../support/markets';

const note = () => {};
const CAUSES = {
  'several-jobs-in-a-row': /A row has several jobs.*'Topic 2'/,
  'row-for-each-day': /a list for each 'day'.*several jobs a person/,
  'file-for-each-job': /Kiln\.csv.*named after a job/,
};

describe.each(['exports', 'rule-tables'])('%s', (kind) => {
  const folder = join(root, 'test/fixtures', kind);
  const cases = Object.entries(JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')));
  test.each(cases)('%s', async (name, { args }) => {
    const flag = (word) => (args.includes(word) ? args[args.indexOf(word) + 1] : undefined);
    const options = {
      note,
      positions: flag('--positions') && Number(flag('--positions')),
      lastResort: flag('--last-resort'),
      couples: flag('--couples'),
    };
    const files = args.filter((word) => word.includes('.')).map((file) => readFile(join(folder, name, file)));
    // The expected couples have their pairs spelled out, and so need no places.
    const isExpected = (line) => !options.couples || !line.startsWith('group');
    const read = async (more) =>
      meaningOf((await readMarket(files, { ...options, ...more })).market).filter(isExpected);
    if (CAUSES[name]) return expect(read({ accept: true })).rejects.toThrow(CAUSES[name]);

    const expected = meaningOf((await readMarket([readFile(join(folder, name, 'expected.match'))], { note })).market);
    expect(await read({ accept: true })).toEqual(expected);
    if (options.couples) expect(await read()).toEqual(expected);
    else if (kind === 'rule-tables') await expect(read()).rejects.toThrow('doubtful-reading');
    if (name === 'counts-on-first-line') return;

    const sheets = await openTables(files, note);
    const reading = await readReading(writeReading('r.json', proposeReading(sheets, options).reading));
    expect(await read({ reading })).toEqual(expected);
    expect(await read({ answers: answersOf(reading, sheets) })).toEqual(expected);
  });
});
