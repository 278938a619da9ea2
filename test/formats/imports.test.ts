// The layouts that organisers have, each read as every command reads it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openTables } from '../../src/formats/tables/open';
import { readFile } from '../../src/hosts/node/read-files';
import { proposeReading } from '../../src/import/propose';
import { readReading, writeReading } from '../../src/import/stored';
import { toDraft } from '../../src/model/input/to-draft';
import { folderWith } from '../support/cli';
import { readFiles, readMarketFiles } from '../support/files';
import { root } from '../support/markets';

const folder = join(root, 'test/fixtures/imports');
const cases = JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8'));
const note = () => {};

/** Without what does not matter: the order of declarations and of tied names, and couples' own names. */
function meaningOf(loaded) {
  const { jobs, applicants, commonOrder } = toDraft(loaded);
  const listOf = ({ ranks, tiers, open }) => [
    ranks.map((entry, at) => `${tiers?.[at] ?? at + 1} ${entry}`).sort(),
    open,
  ];
  return {
    jobs: Object.fromEntries(jobs.map((job) => [job.name, [job.positions, listOf(job)]])),
    applicants: Object.fromEntries(applicants.map((each) => [each.members ?? each.name, listOf(each)])),
    commonOrder: commonOrder && listOf(commonOrder),
  };
}

describe.each(Object.entries(cases))('%s', (name, { arguments: words, sure }) => {
  const flag = words.indexOf('--positions');
  const positions = flag < 0 ? undefined : Number(words[flag + 1]);
  const paths = words.slice(0, flag < 0 ? undefined : flag).map((file) => join(folder, name, file));
  const expected = async () => meaningOf(await readMarketFiles([join(folder, name, 'expected.match')], { note }));

  test(sure ? 'reads with no question' : 'is guessed right', async () => {
    const { run, path } = folderWith();
    const flags = [...(flag < 0 ? [] : words.slice(flag)), ...(sure ? [] : ['--accept'])];
    const { status, stderr } = run('import', ...paths, ...flags, '-o', 'market.match');
    expect(status, stderr).toBe(0);
    expect(meaningOf(await readMarketFiles([join(path, 'market.match')], { note }))).toEqual(await expected());
  });

  test('reads the same by its saved reading', async () => {
    const proposal = proposeReading(await openTables(paths.map(readFile), note), { positions });
    const reading = await readReading(writeReading('r.json', proposal.reading));
    expect(meaningOf(await readMarketFiles(paths, { reading, note }))).toEqual(await expected());
  });
});

test('a doubt is an error at its column, and with accept a note', async () => {
  const files = { 'a.csv': 'Name,Grade,Choice 1\nAda,3.5,North\nBo,1.5,North', 'j.csv': 'Project,Capacity\nNorth,1' };
  const [{ errors }, { notes }] = [await readFiles(files), await readFiles(files, { accept: true })];
  expect(errors[0]).toMatch(
    /^a.csv:1:2: error: .*Grade.*Best guess: .*--accept.*matchwright import.*--reading.*\[doubtful-reading\]$/,
  );
  expect(notes[0]).toMatch(/^a.csv:1:2: note: .*Grade.*Accepted: /);
});

test.each([
  [{ 'pasted.txt': 'Name\tChoice 1\tChoice 2\nAda\tNorth\tSouth\nBo\tSouth\tNorth' }],
  [
    {
      'a.json': '{"Ada": ["North", "South"], "Bo": ["South"]}',
      'b.json': '{"North": ["Ada"], "South": ["Bo", "Ada"]}',
      'c.json': '{"North": 1, "South": 2}',
    },
  ],
  [{ 'market.txt': 'job North: Ada\njob South:\nsingle Ada: North > South // first, second' }],
])('the contents tell what a file is: %j', async (files) => {
  const { draft, errors } = await readFiles(files);
  expect(draft?.applicants[0] ?? errors).toEqual({ name: 'Ada', ranks: ['North', 'South'] });
});
