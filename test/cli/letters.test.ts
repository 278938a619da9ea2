import { createRequire } from 'node:module';
import { read, utils } from '@e965/xlsx';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { TASKS } from '../../src/app/tasks/tasks';
import { namedText } from '../../src/formats/named-bytes';
import { judge } from '../../src/model/market/stability';
import { folderWith } from '../support/cli';
import { marketOf, matchingFrom } from '../support/markets';

const library = createRequire(import.meta.url)('matchwright');

const TABLES = {
  'a.csv':
    'Name,Email,Choice 1,Choice 2,explanation\nAda,ada@example.org,North,South,=1+1\nBen,ben@example.org,North,South,\n',
  'j.csv': 'Job,Positions,Choice 1,Choice 2\nNorth,1,Ben,Ada\nSouth,2,Ada,Ben\n',
};
const NONE_STABLE = 'job h: Ann > Sam\njob g: Sam > Bob\ncouple pair (Ann, Bob): (h, g)\nsingle Sam: h > g\n';
const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;
const textOf = ({ bytes }) => Buffer.from(bytes).toString();

test("a mail merge has a row a person, with the organiser's columns", () => {
  const { run, bytes } = folderWith(TABLES);
  const explain = (...flags) => run('explain', 'a.csv', 'j.csv', '--accept', ...flags);
  const { stdout } = explain('--all', '--private', '--format', 'csv');
  expect(stdout.trim().split('\n')).toHaveLength(3);
  expect(stdout).toMatch(/^person,job,choice,explanation,Name,Email,/);
  expect(rowsOf(stdout)[0]).toMatchObject({
    ...{ person: 'Ada', job: 'South', choice: '2', Email: 'ada@example.org', 'explanation (2)': "'=1+1" },
    explanation: expect.stringContaining('1st choice, North: It could not offer you a place.'),
  });
  explain('--all', '--private', '-o', 'letters.xlsx');
  const { Sheets } = read(bytes('letters.xlsx'));
  expect(utils.sheet_to_csv(Sheets.Rosters)).toBe('job,positions,person\nNorth,1,Ben\nSouth,2,Ada');
  expect(utils.sheet_to_csv(Sheets.Notes)).toContain('Market fingerprint');
  expect(run('check', 'a.csv', 'j.csv', '--accept', '--matching', 'letters.xlsx').stdout).toContain(
    'fingerprints agree',
  );
  const open = explain('--all', '--format', 'csv');
  expect([rowsOf(open.stdout)[0].explanation, open.stderr]).toEqual([
    expect.stringContaining('Ben'),
    expect.stringContaining('add --private'),
  ]);
});

test.each(['--json', '--format=text', '--format=csv', '--format=html'])(
  'one letter with %s names no one else',
  (flag) => {
    const { run } = folderWith({
      'm.match': 'job Ada: Ben ~ Ada\njob g: Ada ~ Ben\nsingle Ada: Ada > g\nsingle Ben: Ada ~ g',
    });
    const { stdout, status } = run('explain', 'm.match', '--who', 'Ada', '--private', '--break-ties', '1', flag);
    expect([status, stdout]).toEqual([0, expect.stringContaining('You have been matched')]);
    expect(stdout).not.toMatch(/Ben|fingerprint/);
  },
);

test('pages and cells keep names as text', () => {
  const [person, job] = ['"<img src=x>"', '"=</style><b>"'];
  const { run } = folderWith({ 'm.match': `job ${job}: ${person}\nsingle ${person}: ${job}\nsingle "@b": ${job}` });
  for (const flags of [['--all'], ['--all', '--private'], ['--rosters']]) {
    const { stdout } = run('explain', 'm.match', ...flags, '--format', 'html');
    expect(stdout.match(/<article>/g)).toHaveLength(flags[0] === '--all' ? 2 : 1);
    expect(stdout).toContain('&lt;img src=x>');
    expect(stdout).not.toMatch(/<img|<b>|\u2068/);
    const cells = rowsOf(run('explain', 'm.match', ...flags, '--format', 'csv').stdout).flatMap(Object.values);
    expect(cells.filter((cell) => /^[=@]|\u2068/.test(cell))).toEqual([]);
  }
});

test('letters on an unstable matching come with a warning, and may be on a published one with extra positions', () => {
  const { run, json } = folderWith({ 'm.match': NONE_STABLE });
  expect(run('explain', 'm.match', '--all', '--private').stderr).toMatch(/--solve.*\n.*not stable.* in 2 letters/);
  run('solve', 'm.match', '--extra-positions', '-o', 'result.csv');
  const letters = json('explain', 'm.match', '--all', '--private', '--matching', 'result.csv', '--extra-positions');
  expect(letters.verdict).toBe('stable');
  expect(json('explain', 'm.match', '--all', '--private', '--solve', '--extra-positions')).toEqual(letters);
  expect(run('explain', 'm.match', '--rosters', '--solve', '--extra-positions').stdout).toContain('1 was added');
  expect(json('explain', 'm.match', '--all').explanations.map(({ person }) => person)).toEqual(['Ann', 'Bob', 'Sam']);
});

test.each([
  [[], '--who NAME, --all or --rosters'],
  [['--all', '--who', 'Sam'], 'not both'],
  [['--all', '--say-unranked'], 'goes with --private'],
  [['--all', '-o', 'letters.pdf'], 'no .pdf file'],
  [['--all', '-o', 'm.match', '--force'], 'no .match file'],
])('explain %j is refused', (flags, cause) => {
  expect(folderWith({ 'm.match': NONE_STABLE }).run('explain', 'm.match', ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('the library explains a result and writes its letters', async () => {
  const market = library.parseMarket(NONE_STABLE);
  const matching = await library.solve(market, { extraPositions: true });
  expect(matching.record.fingerprint).toBe(library.fingerprint(market));
  const { verdict, explanations } = await library.explain(market, { matching, who: 'pair', private: true });
  expect([verdict, explanations.map(({ person, job }) => [person, job])]).toEqual([
    'stable',
    ['Ann', 'Bob'].map((person) => [person, matching.assignment[person]]),
  ]);
  const file = await library.writeLetters(market, { matching, format: 'xlsx' });
  expect(file).toMatchObject({ name: 'letters.xlsx', warnings: [] });
  const changed = library.parseMarket(`${NONE_STABLE}single Zoe:`);
  const { warnings } = await library.writeLetters(changed, { matching: file, extraPositions: true });
  expect(warnings).toEqual([expect.stringContaining('fingerprint differs')]);
  await expect(library.explain(market, {})).rejects.toThrow(RangeError);
  await expect(library.writeLetters(market, { format: 'pdf' })).rejects.toThrow('format is not valid');
});

test("the task finds the organiser's columns by name, and says for whom it has none", async () => {
  const files = Object.entries(TABLES).map(([name, text]) => namedText(name, text));
  const saved = namedText('reading.json', JSON.stringify((await library.proposeReading(files)).reading));
  const market = marketOf('job North: Ben\nsingle Cy:\nsingle Ben: North');
  const judgement = judge(market, matchingFrom(market, { Ben: 'North' }));
  const file = await TASKS.publish({
    result: { given: { market, matchings: [] }, label: 'Kept', judgement, findings: [] },
    publication: { kind: 'letters', name: 'l.csv', format: 'csv', options: { private: true } },
    stored: { files, saved },
  });
  expect(rowsOf(textOf(file))).toMatchObject([
    { person: 'Cy', Email: '' },
    { person: 'Ben', Email: 'ben@example.org', explanation: expect.stringMatching(/^You have been matched/) },
  ]);
  expect(file.warnings).toEqual([expect.stringContaining('empty for 1 person'), expect.stringContaining('Ada')]);
});
