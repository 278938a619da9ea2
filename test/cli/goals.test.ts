import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';

/** In written order Ada takes North, and Ben is left out. */
const PROJECTS = 'job North: *\njob South: *\nsingle Ada: North > South\nsingle Ben: North\n';
const folder = () => folderWith({ 'projects.match': PROJECTS });

test('several goals are reported in order, each with its bound', () => {
  const { run, json } = folder();
  const placed = { name: 'placed', value: 2, bound: 2 };
  expect(json('solve', 'projects.match', '--optimize', 'placed,applicants')).toMatchObject({
    optimal: true,
    assignment: { Ada: 'South', Ben: 'North' },
    objective: placed,
    objectives: [placed, { name: 'applicants', value: 3, bound: 3 }],
  });
  expect(run('solve', 'projects.match', '--optimize', 'placed, applicants').stdout).toMatch(
    /the most people placed: 2\.\n.* the least total rank for applicants: 3\./,
  );
});

test('cut short, solve says how far the best can be', () => {
  const { run, json } = folder();
  const args = ['solve', 'projects.match', '--optimize', 'placed', '--time-limit', '0'];
  expect(json(...args)).toMatchObject({ exists: true, optimal: false, objective: { value: 1, bound: 2 } });
  expect(run(...args)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('People placed: 1, and no stable matching has more than 2.'),
  });
});

test('with ties and no goal, solve says how to get the largest', () => {
  const { run } = folder();
  expect(run('solve', 'projects.match').stdout).toMatch(/at least 1 more.*--optimize placed/s);
  expect(run('solve', 'projects.match', '--optimize', 'placed').stdout).not.toContain('written order');
});

test.each(['placed,best', 'placed,', ''])('the goals "%s" are refused', (goals) => {
  expect(folder().run('solve', 'projects.match', '--optimize', goals)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give placed, applicants, jobs, choices, worst, firsts or even.'),
  });
});
