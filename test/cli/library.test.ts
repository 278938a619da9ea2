import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { examplePath, paperExpected, root } from '../support/markets';

// By the package's own name, so that its `exports` are what is tested.
const library = createRequire(import.meta.url)('matchwright');

test('reads, runs, checks and formats', async () => {
  const market = await library.readMarket(examplePath('no-stable'));
  expect(library.runPi(market)).toEqual(paperExpected['no-stable'].pi);
  expect(library.checkMatching(market, { s3: 'h2' }).blocking).toEqual([{ applicant: 's3', jobs: ['h1'] }]);
  expect(library.formatMarket('job h:s')).toBe('job h: s\n');
  expect(library.parseMarket('job h: single s: matching m { s = h }')).toEqual({
    jobs: ['h'],
    people: ['s'],
    notes: [],
    matchings: [{ name: 'm', assignment: { s: 'h' } }],
  });
});

test('bad input throws a MarketError with its problems', () => {
  expect(() => library.parseMarket('job h: x', 'a.match')).toThrow(
    expect.objectContaining({
      name: 'MarketError',
      problems: [expect.objectContaining({ file: 'a.match', line: 1, column: 8 })],
    }),
  );
  const market = library.parseMarket('job h: single s: single t:');
  expect(() => library.checkMatching(market, { s: 'h', t: 'h' })).toThrow('h has 1 position');
  expect(() => library.checkMatching(market, { x: 'h' })).toThrow(library.MarketError);
});

describe('tables', () => {
  const TABLES = {
    'a.csv': 'Student,Grade,Choice 1,Choice 2\nAda,61.5,North,South\nBen,78.2,North,South\nCy,70.4,South,North\n',
    'j.csv': 'Project,Capacity\nNorth,1\nSouth,2\n',
  };
  const files = Object.entries(TABLES).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  const atNorth = (market) => market.people.find((name) => library.runPi(market).assignment[name] === 'North');

  test('a program proposes, answers and applies', async () => {
    const { reading, decisions } = await library.proposeReading(files);
    const guessed = await library.applyReading(files, reading);
    expect([atNorth(guessed), guessed.account[0]]).toEqual(['Ben', expect.stringContaining('3 people')]);
    const { id } = decisions.find(({ status, chosen }) => status === 'doubtful' && chosen === 'highest');
    const answered = await library.proposeReading(files, { answers: { [id]: 'lowest' } });
    expect(atNorth(await library.applyReading(files, answered.reading))).toBe('Ada');
  });

  test('readMarket refuses a doubt, unless it may guess or has a reading', async () => {
    const { reading } = await library.proposeReading(files);
    const { path } = folderWith({ ...TABLES, 'r.json': JSON.stringify(reading) });
    const paths = Object.keys(TABLES).map((name) => join(path, name));
    await expect(library.readMarket(...paths)).rejects.toThrow('[doubtful-reading]');
    for (const options of [{ accept: true }, { reading }, { reading: join(path, 'r.json') }])
      expect(atNorth(await library.readMarket(...paths, options))).toBe('Ben');
    const roomy = await library.readMarket(paths[0], { accept: true, positions: 5 });
    expect(roomy.account[0]).toContain('10 positions');
  });

  test('what a program gives is checked', async () => {
    await expect(library.applyReading(files, { tables: 3 })).rejects.toThrow(library.MarketError);
    await expect(library.applyReading(files)).rejects.toThrow(library.MarketError);
    await expect(library.proposeReading(['a.csv'])).rejects.toThrow('{ name, bytes }');
    await expect(library.proposeReading([])).rejects.toThrow('1 to 12');
    await expect(library.proposeReading(files, { positions: -1 })).rejects.toThrow('positions is not valid');
    await expect(library.proposeReading(files, { answers: { nonsense: 'x' } })).rejects.toThrow('no question');
  });
});

describe('research', () => {
  const textbook = library.generate({ model: 'textbook', jobs: 4, singles: 2, coupleCount: 1, seed: 7 });

  test('a market goes to JSON and back, and is the one that the command line makes', () => {
    const json = library.marketToJson(textbook);
    expect(json).toEqual(
      JSON.parse(folderWith().run('generate', '--model', 'textbook', '--seed', '7', '--to', 'json').stdout),
    );
    for (const given of [json, JSON.stringify(json)])
      expect(library.fingerprint(library.marketFromJson(given))).toBe(library.fingerprint(textbook));
    expect(() => library.marketFromJson({ ...json, jobs: [] })).toThrow(library.MarketError);
  });

  test('the other algorithms and the figures are as on the command line', async () => {
    const { json, run } = folderWith();
    const [loops, singles] = await Promise.all(
      ['example-4-2', 'example-4-3'].map((name) => library.readMarket(examplePath(name))),
    );
    expect(library.runAlgorithm(loops, { algorithm: 'roth-peranson' })).toStrictEqual(
      json('run', examplePath('example-4-2'), '--algorithm', 'roth-peranson'),
    );
    expect(library.runAlgorithm(singles, { algorithm: 'gale-shapley', trace: true }).trace).toHaveLength(21);
    expect((await library.writeFigure(loops)).text).toBe(
      run('run', examplePath('example-4-2'), '--format', 'svg').stdout,
    );
  });

  test("the manual's script runs, and ends by itself", () => {
    const [, script, printed] = /## Trying a conjecture.*?```js\n(.*?)```.*?```\n(.*?)```/s.exec(
      readFileSync(join(root, 'docs/library.md'), 'utf8'),
    );
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: root,
      encoding: 'utf8',
    });
    expect(stderr + stdout.trim()).toBe(printed.trim());
  }, 120_000);

  test('errors name options, and no wrong argument gives a TypeError', async () => {
    await expect(library.explain(textbook, {})).rejects.toThrow('give who, all or rosters');
    expect(() => library.generate({ coupleCount: 1 })).toThrow('jobs, singles and coupleCount go with model textbook');
    await expect(library.solve(textbook, { timeLimit: 'soon' })).rejects.toThrow('timeLimit is not valid');
    const circle = {};
    Object.assign(circle, { circle });
    const wrong = [
      undefined,
      null,
      5,
      'x',
      [],
      [null],
      Symbol('x'),
      circle,
      Object.create(null),
      { bytes: new Uint8Array() },
    ];
    const keys = [
      'signal',
      'matching',
      'closestTo',
      'stability',
      'who',
      'limit',
      'seed',
      'keep',
      'format',
      'reading',
      'answers',
    ];
    const options = [...wrong, ...keys.flatMap((key) => wrong.map((value) => ({ all: true, [key]: value })))];
    const files = [{ name: 'a.csv', bytes: Buffer.from('Name,Choice 1\nAda,North\n') }];
    for (const [name, call] of Object.entries<(...args) => unknown>(library).filter(
      ([name]) => name !== 'MarketError',
    )) {
      const first =
        { readMarket: examplePath('no-stable'), proposeReading: files, applyReading: files }[name] ?? textbook;
      for (const args of [...options.map((each) => [each]), ...options.map((each) => [first, each])]) {
        const error = await (async () => void (await call(...args)))().catch((thrown) => thrown);
        expect(error, name).not.toBeInstanceOf(TypeError);
        expect(error?.message ?? '', name).not.toMatch(/ --[a-z]/);
      }
    }
  }, 120_000);
});
