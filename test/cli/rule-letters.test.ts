import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { exampleText } from '../support/markets';

const EQUALS = 'job North: *\njob South: *\nsingle Ada: North > South\nsingle Ben: North > South\n';

test('a stored result still gives the seed, until its market changes, and all are told as equals', () => {
  const { run } = folderWith({ 'm.match': EQUALS, 'later.match': `${EQUALS}job East: *\n` });
  const solved = run('solve', 'm.match', '--optimize', 'placed,choices', '--draw', 'spring');
  expect(solved.stdout).not.toMatch(/joint 1st|Job's choice/);
  run('solve', 'm.match', '--optimize', 'placed,choices', '--draw', 'spring', '-o', 'r.xlsx');
  const told = (market, ...flags) => run('explain', market, '--matching', 'r.xlsx', '--all', ...flags).stdout;
  expect(told('m.match')).toContain('The draw with seed spring settled the tie.');
  expect(told('m.match')).not.toContain('joint 1st');
  expect(told('m.match', '--private')).toMatch(/the draw decided between you.*repeated, was spring\./s);
  expect(told('m.match', '--private')).not.toMatch(/rankings|confidential/);
  expect(told('later.match')).toContain('The given matching settled the tie');
  expect(run('explain', 'm.match', '--solve', '--all').stdout).toContain('The written order settled the tie.');
});

test('the result says which jobs closed and whom a minimum holds back', () => {
  const { run } = folderWith({
    'm.match': `job Kiln: *\njob Bees positions 1..2: *\njob Maps positions 0 or 2..3: *\nsingle Ada: Kiln > Bees\n`,
  });
  for (const command of [['solve'], ['explain', '--solve', '--who', 'Ada']])
    expect(run(command[0], 'm.match', ...command.slice(1)).stdout).toMatch(
      /Bees needs Ada|Ada from Kiln \(needed by Bees\)/,
    );
  expect(run('solve', 'm.match').stdout).toContain('2 vacant positions · 1 job closed');
  expect(JSON.parse(run('solve', 'm.match', '--json').stdout)).toMatchObject({
    closed: ['Maps'],
    heldBack: [{ applicant: 'Ada', jobs: ['Kiln'], neededBy: { side: 'job', name: 'Bees' } }],
  });
});

test('a supervisor gets one roster', () => {
  const { run } = folderWith({ 'm.match': exampleText('final-year-projects'), 'plain.match': EQUALS });
  const rosters = (...flags) =>
    JSON.parse(run('explain', 'm.match', '--solve', '--rosters', '--by-group', '--json', ...flags).stdout).explanations;
  expect(rosters().map(({ name }) => name)).toEqual(['Dr Okoye', 'Prof Lindqvist', 'Dr Haddad', 'Dr Brennan']);
  expect(rosters('--who', 'Dr Haddad')).toMatchObject([
    { side: 'group', positions: 4, jobs: [{ name: 'Rescue robot' }, { name: 'Drone swarm', closed: true }] },
  ]);
  expect(run('explain', 'plain.match', '--rosters', '--by-group').stderr).toContain('needs a market with groups');
  expect(run('explain', 'm.match', '--all', '--by-group').stderr).toContain('goes with --rosters');
});
