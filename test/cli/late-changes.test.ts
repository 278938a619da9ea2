import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { examplePath } from '../support/markets';

/** Ada and Ben each get their first choice in one stable matching, and their second in the other. */
const TWO_WAYS = `job North: Ben > Ada
job South: Ada > Ben
single Ada: North > South
single Ben: South > North
`;
const BEFORE = `${TWO_WAYS}job East: Cy > Di\njob West: Di\nsingle Cy: East\nsingle Di: East > West\n`;
const AFTER = `${TWO_WAYS}job East: Di > Eve\nsingle Di: East\nsingle Eve: East\n`;
const CLOSEST = {
  assignment: { Ada: 'North', Ben: 'South', Di: 'East', Eve: null },
  objective: { name: 'moved', value: 1, bound: 1 },
  moved: [{ applicant: 'Di', from: ['West'], to: ['East'], people: ['Di'], change: 'unranked' }],
  gone: ['Cy'],
  newcomers: ['Eve'],
};

test.each(['csv', 'xlsx', 'json', 'match'])('an earlier result in a .%s file may name what has gone', (format) => {
  const { run, json } = folderWith({ 'before.match': BEFORE, 'after.match': AFTER });
  run('solve', 'before.match', '--optimize', 'applicants', '-o', `published.${format}`);
  expect(json('solve', 'after.match', '--closest-to', `published.${format}`)).toMatchObject(CLOSEST);
  expect(run('check', 'after.match', '--matching', `published.${format}`).status).toBe(2);
});

test("so may one of the market's own matchings, but only for --closest-to", () => {
  const block = 'matching published { Ada = North Ben = South Cy = East Di = West }';
  const { run, json } = folderWith({ 'after.match': AFTER + block });
  expect(json('solve', 'after.match', '--closest-to', 'published')).toMatchObject(CLOSEST);
  expect(run('solve', 'after.match', '--closest-to', 'published').stdout).toContain(
    [
      'Compared with the earlier result, 1 person moves (1 from a place that is no longer on their list).',
      '  Di: West → East, from a place that is no longer on their list',
      'Gone since, and not counted: Cy.',
      'New since, and not counted: Eve.',
      'No longer a job: West.',
    ].join('\n'),
  );
  expect(run('solve', 'after.match').status).toBe(2);
  expect(run('solve', 'after.match', '--closest-to', 'other').stderr).toContain('the market has published');
});

test("another market's result is refused", () => {
  const { run } = folderWith({ 'after.match': AFTER, 'other.json': '{ "s1": "h1" }' });
  expect(run('solve', 'after.match', '--closest-to', 'other.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("names none of the market's people"),
  });
});

test('plain solve says when there are several stable matchings', () => {
  const { run, json } = folderWith({ 'two.match': TWO_WAYS });
  expect(run('solve', 'two.match').stdout).toMatch(/one of several.*--optimize .*applicants/s);
  expect(json('solve', examplePath('missed-stable')).several).toBe(false);
});

test('the changed market is saved, and the repair is stable in it', () => {
  const { run, json } = folderWith();
  const solve = (...more) => run('solve', examplePath('no-stable'), '--save-market', 'changed.match', ...more);
  expect(solve()).toMatchObject({ status: 2, stderr: expect.stringContaining('goes with --extra-positions') });
  expect(solve('--extra-positions', '-o', 'changed.match').status).toBe(2);
  expect(solve('--extra-positions', '-o', 'result.csv').status).toBe(0);
  expect(json('check', 'changed.match', '--matching', 'result.csv')).toMatchObject({ verdict: 'stable' });
  expect(solve('--extra-positions')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
});
