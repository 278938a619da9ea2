import { read, utils, write } from '@e965/xlsx';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../support/cli';

const TITLES = ['Name', 'Phone', 'Remark', 'Born', 'Fee', 'Starts', 'Paid', 'Choice 1', 'Choice 2'];
const own = (day) => [
  { t: 'n', v: 36_000 + day, z: 'yyyy-mm-dd' },
  { t: 'n', v: -12.5 * day, z: '0.00' },
  { t: 'n', v: 0.375, z: 'h:mm' },
  { t: 'b', v: true },
];
const ROWS = [
  ['Ada', '+44 7700 900000', '-', ...own(1), '=North', 'South'],
  ['Bram', "'+1 555", 'a_x005F_x000D_b', ...own(200), 'South', '=North'],
];

function folder() {
  const book = utils.book_new(utils.aoa_to_sheet([TITLES, ...structuredClone(ROWS)]), 'People');
  const bytes = write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true });
  return folderWith({ 'people.xlsx': bytes, 'jobs.csv': "job,positions\n'=North,1\nSouth,1\n" });
}
const MARKET = ['people.xlsx', 'jobs.csv', '--accept'];

test.each([
  ['solve --own-table', 'America/Los_Angeles', 0],
  ['explain --all --private', 'Asia/Kolkata', 4],
])('the workbook of %s has your cells as they were, in %s too', (command, zone, from) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { run, bytes } = folder();
  expect(run(...command.split(' '), ...MARKET, '-o', 'out.xlsx').status).toBe(0);
  const [sheet] = Object.values(read(bytes('out.xlsx'), { dense: true, cellNF: true }).Sheets);
  const text = (v) => ({ t: 's', v });
  const [, first, second] = sheet['!data'].map((cells) => cells.slice(from + 1, from + 8));
  expect(first).toMatchObject([text('+44 7700 900000'), text('-'), ...own(1), text('=North')]);
  expect(second).toMatchObject([text("'+1 555"), text('a_x000D_b'), ...own(200), text('South')]);
  expect(run('check', ...MARKET, '--matching', 'out.xlsx').status).toBe(0);
});

test('CSV keeps its guard, except on a number', () => {
  const { stdout } = folder().run('solve', ...MARKET, '--own-table', '--format', 'csv');
  expect(stdout).toContain("Ada,'+44 7700 900000,'-,1998-07-25,-12.5,9:00,TRUE,'=North,South,'=North,1");
});
