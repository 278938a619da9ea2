// Applying readings that are written by hand, so that nothing here depends on a guess.
import { describe, expect, test } from 'vitest';
import { namedText } from '../../src/formats/named-bytes';
import { openTables } from '../../src/formats/tables/open';
import { marketText, resultInOwnTable } from '../../src/formats/write';
import { applyReading } from '../../src/import/apply';
import { readMatching } from '../../src/import/read';
import { readReading, writeReading } from '../../src/import/stored';
import { noteLine } from '../../src/model/input/problems';
import { judge } from '../../src/model/market/stability';
import { runPi } from '../../src/paper/algorithms/pi';

const [NAME, UNUSED, TIME] = [{ role: 'name' }, { role: 'unused' }, { role: 'time' }];
const choice = (order, split) => ({ role: 'choice', order, ...(split && { split }) });
const rank = (best = 'lowest', role = 'rank') => ({ role, best });
const grid = (of, best, levels) => ({ role: 'grid', of, best, ...(levels && { levels }) });

/** A table's text with its reading, whose titles are those of the first line. */
function table(holds, text, columns, more = {}) {
  const lines = text.split('\n').map((line) => line.split(','));
  const titles = more.transposed ? lines.map(([first]) => first) : lines[0];
  const titled = columns.map((each, at) => (more.headerRow === null ? each : { title: titles[at], ...each }));
  return { text, reading: { holds, headerRow: 0, columns: titled, ...more } };
}
const people = (...rest) => table('applicants', ...rest);
const JOBS = table('jobs', 'Job,Room for\nNorth,2\nSouth,1', [NAME, { role: 'positions' }]);
const WIDE = [NAME, choice(1), choice(2)];
const LONG = [NAME, rank(), choice(1)];

const readingOf = (tables, more) => ({
  format: 'matchwright-reading',
  version: 1,
  tables: tables.map(({ reading }, file) => ({ file, ...reading })),
  positions: 1,
  emptyJobLists: 'no-one',
  ...more,
});

async function apply(tables, more) {
  const notes = [];
  const note = (at, message) => notes.push(noteLine(at, message));
  const sheets = await openTables(
    tables.map(({ text }, at) => namedText(`${'abc'[at]}.csv`, text)),
    note,
  );
  try {
    const loaded = applyReading(sheets, readingOf(tables, more), note);
    const lines = marketText(loaded).split('\n').filter(Boolean);
    const singles = lines.filter((line) => !line.startsWith('job'));
    return { loaded, notes: notes.join('\n'), lines, singles, errors: '' };
  } catch (error) {
    if (!error.problems) throw error;
    return { notes: notes.join('\n'), errors: error.message };
  }
}

describe('names', () => {
  test('a loose one is read with a note, and a misspelt one is refused', async () => {
    const read = await apply([people('Who,A,B\nAda,ＮＯＲＴＨ,south.', WIDE), JOBS]);
    expect(read.singles).toEqual(['single Ada: North > South']);
    expect(read.notes).toContain('a.csv:2:3: note: row 2, column C: "south." is read as South');
    expect((await apply([people('Who,A,B\nAda,Nort,', WIDE), JOBS])).errors).toBe(
      'a.csv:2:2: error: row 2, column B: there is no job named Nort; did you mean North? [unknown-name]',
    );
  });

  test('padding is a name where a job has it', async () => {
    const jobs = table('jobs', 'Job\nNA\n10', [NAME]);
    const read = await apply([people('Who,A,B\nAda,NA,0\nBo,10.0,NaN', WIDE), jobs]);
    expect(read.singles).toEqual(['single Ada: NA', 'single Bo: 10']);
  });

  test("a form's answer for no further choice is no job, and the jobs that remain are listed", async () => {
    const answers = 'Who,A,B\nAda,North,No preference\nBo,North,no second choice\nCy,South,None of the above';
    const read = await apply([people(answers, WIDE)]);
    expect(read.singles).toEqual(['single Ada: North', 'single Bo: North', 'single Cy: South']);
    expect(read.notes).toContain('check these, the rarest first: South and North');
  });

  test('without a table of jobs, they are those that someone names', async () => {
    const read = await apply([people('Who,A,B\nAda,0,1\nBo,1.0,NA\nCy,2,', WIDE)], { positions: 3 });
    expect(read.lines.slice(0, 4)).toEqual(
      [0, 1, 2].map((job) => `job ${job} positions 3: *`).concat('single Ada: 0 > 1'),
    );
  });

  test('a problem in a turned table is at the cell of the file', async () => {
    const read = await apply([people('Who,Ada,Bo,Cy\nA,North,South,East\nB,,,', WIDE, { transposed: true }), JOBS]);
    expect(read.errors).toContain('a.csv:2:4: error: row 2, column D: there is no job named East');
  });
});

describe('several submissions under one name', () => {
  const sent = 'Sent,Who,A\n13/2/2027 9:00,Ada,North\n2/2/2027 9:00,Bo,North\n3/2/2027 1:00 PM,ada,South';
  const columns = [TIME, NAME, choice(1)];

  test.each([
    ['later', 'single Ada: North'],
    ['earlier', 'single Ada: South'],
    ['different', 'single "Ada (row 4)": South'],
  ])('%s', async (repeats, line) => {
    expect((await apply([people(sent, columns, { repeats }), JOBS])).singles).toContain(line);
  });

  test('are refused where the reading does not say', async () => {
    expect((await apply([people(sent, columns), JOBS])).errors).toContain(
      'Ada has submitted twice, in row 2 and row 4',
    );
  });

  test('a mention of namesakes is refused, and their own names are not', async () => {
    const namesakes = people('Who,Id,A\nAda,1,North\nAda,2,North', [NAME, { role: 'identity' }, choice(1)], {
      repeats: 'different',
    });
    const ranking = (name) => table('jobs', `Job,A\nNorth,${name}`, [NAME, choice(1)]);
    expect((await apply([namesakes, ranking('Ada')])).errors).toContain('Ada could be "Ada (1)" or "Ada (2)"');
    expect((await apply([namesakes, ranking('Ada (2)')])).lines[0]).toBe('job North: "Ada (2)"');
  });

  test.each(['', 'Bo,1,North\n'])('are never merged into ties in a long table %#', async (between) => {
    const text = `Who,Rank,Job\nAda,1,North\nAda,2,South\n${between}Ada,1,South\nAda,2,North`;
    expect((await apply([people(text, LONG), JOBS])).errors).toContain('submitted twice');
    expect((await apply([people(text, LONG, { repeats: 'later' }), JOBS])).singles).toContain(
      'single Ada: South > North',
    );
  });
});

test('a repeated choice counts first, with a warning', async () => {
  const { singles, loaded } = await apply([people('Who,A,B,C\nAda,South,North,south', [...WIDE, choice(3)]), JOBS]);
  expect(singles).toEqual(['single Ada: South > North']);
  expect(loaded.equalRanks.warnings).toMatchObject([{ code: 'repeated-choice', at: { line: 2, column: 4 } }]);
});

const PARTNER = { role: 'partner' };
test.each([
  ['wide', 'Who,With,A,B\nAda,bo,North,South\nBo,Ada,South,North', [NAME, PARTNER, choice(1), choice(2)]],
  ['marked', 'Who,No,A,B\nAda,7,North,South\nBo,7,South,North', [NAME, { role: 'couple' }, choice(1), choice(2)]],
  ['one cell', 'Who,With,A\nAda,Bo,North;South\nBo,Ada,South;North', [NAME, PARTNER, choice(1, 'list')]],
  ['grid', 'Who,With,N,S\nAda,Bo,9,1\nBo,Ada,2,5', [NAME, PARTNER, grid('North', 'highest'), grid('South', 'highest')]],
  [
    'long',
    'Who,With,R,J\nAda,Bo,2,South\nAda,,1,North\nBo,Ada,1,South\nBo,,2,North',
    [NAME, PARTNER, rank(), choice(1)],
  ],
])('a couple in the layout %s', async (_, text, columns) => {
  expect((await apply([people(text, columns), JOBS])).singles).toEqual([
    'couple "Ada+Bo" (Ada, Bo): (North, South) > (South, North)',
  ]);
});

test.each([
  ['1,0\nBo,0,0', 'lowest', undefined, 'North'],
  ['1,0\nBo,0,1', 'lowest', undefined, 'South > North'],
  ['0,3', 'highest', undefined, 'South > North'],
  ['2nd choice,2', 'lowest', undefined, 'North ~ South'],
  ['Fine,GREAT', 'lowest', ['Great', 'Fine'], 'South > North'],
])('a grid with %j', async (cells, best, levels, list) => {
  const read = await apply([
    people(`Who,N,S\nAda,${cells}`, [NAME, grid('North', best, levels), grid('South', best, levels)]),
    JOBS,
  ]);
  expect(read.singles[0]).toBe(`single Ada: ${list}`);
});

test("one long table may hold both sides' numbers", async () => {
  const text = 'Who,Job,Rank,Score\nAda,North,1,5\nAda,South,2,\nBo,North,1,8';
  const read = await apply([people(text, [NAME, choice(1), rank(), rank('highest', 'rank-received')])]);
  expect(read.lines).toEqual(['job North: Bo > Ada', 'job South:', 'single Ada: North > South', 'single Bo: North']);
});

test('grades give the common order, and the account says what was read', async () => {
  const text = 'Who,Grade,Shoe,A\nAda,7,40,North\nBo,9,41,North\nCy,7,42,\nDee,,43,South';
  const { lines, loaded } = await apply([
    people(text, [NAME, rank('highest', 'common-order'), UNUSED, choice(1)]),
    JOBS,
  ]);
  expect(lines).toContain('job *: Bo > Ada ~ Cy');
  expect(loaded.account).toEqual([
    '4 people, no couples, and 2 jobs with 3 positions.',
    'Ada ranks North.',
    'Every job takes anyone who names it, in the common order.',
    'The common order is Bo, then Ada and Cy equally.',
    'Cy has an empty list, and will have no match.',
    'Left out: column C (Shoe) of a.csv.',
  ]);
});

describe("tomorrow's export", () => {
  const saved = people('Who,Shoe,Wahl 1,Wahl 2', [NAME, UNUSED, choice(1), choice(2)]);
  const tomorrow = (text, today = saved) => apply([{ ...today, text }, JOBS]);

  test('may move its header and columns, and gain or lose one that means nothing', async () => {
    const read = await tomorrow('Our form\nWAHL 2,Food,Who,Wahl 1\nNorth,fish,Ada,South');
    expect(read.singles).toEqual(['single Ada: South > North']);
    expect(read.notes).toContain('column not used: B (Food)');
  });

  test.each([
    ['Who,Wahl 1\nAda,South', 'needs a column titled "Wahl 2"'],
    ['Who,Wahl 1,Wahl 2,Wahl 3\nAda,South,,Eats', 'column Wahl 3, which continues the choices'],
    ['Who,Wahl 1,Wahl 2,Else\nAda,South,,north', 'column Else, which holds names'],
    ['Who,Wahl 1,Wahl 2\nAda,South,,North', 'North is in a column without a title'],
  ])('is refused if a column is missing or may count: %j', async (text, message) => {
    expect((await tomorrow(text)).errors).toContain(message);
  });

  test('is refused if its grid has grown', async () => {
    const today = people('Who,N', [NAME, grid('North', 'lowest')]);
    expect((await tomorrow('Who,N,S\nAda,2,1', today)).errors).toContain('continues the grid');
  });
});

describe('a stored reading', () => {
  const reading = readingOf([people('Who,A,B', WIDE), JOBS]);
  const edited = (from, to) => readReading(namedText('r.json', JSON.stringify(reading, null, 1).replace(from, to)));

  test('reads back', async () => expect(await readReading(writeReading('r.json', reading))).toEqual(reading));

  test.each([
    ['"version": 1', '"version": 3', /^r.json:3:13: .*needs a newer Matchwright/],
    ['"order": 1', '"order": "1"', /^r.json:17:15: .*tables\[0\].columns\[1\].order must be of the type number/],
    ['"name"', '"nmae"', /role must be name or choice/],
    ['matchwright-reading', 'other', /a reading has "format"/],
  ])('with %s as %s is refused', (from, to, message) => expect(edited(from, to)).rejects.toThrow(message));
});

describe("a result in the organiser's own table", () => {
  const resultOf = async (own, format) => {
    const { loaded } = await apply([own, JOBS]);
    const { matching } = runPi(loaded.market);
    return { loaded, matching, file: await resultInOwnTable(loaded, judge(loaded.market, matching), format) };
  };

  test('keeps every cell as text', async () => {
    const { file } = await resultOf(
      people('No,Who,A,Say\n007,Ada,South,=1+1\n008,Bo', [UNUSED, NAME, choice(1), UNUSED]),
      'csv',
    );
    expect(Buffer.from(file.bytes).toString()).toBe(
      "No,Who,A,Say,matched job,matched choice\n007,Ada,South,'=1+1,South,1\n008,Bo,,,,\n",
    );
  });

  describe.each(['csv', 'tsv', 'xlsx'])('reads back from %s', (format) => {
    test.each([
      people('Who,Rank,Job\nAda,1,South\nAda,2,North\n=Bo,1,North', LONG),
      people('First,Last,A\nAda,N,South\nBo,N,North', [NAME, NAME, choice(1)]),
      people('Who,A\nAda,North\nAda,South', [NAME, choice(1)], { repeats: 'later' }),
      people('Ada,South\nBo,North', [NAME, choice(1)], { headerRow: null }),
      people('Who,Ada,Bo\nA,South,North', [NAME, choice(1)], { transposed: true }),
    ])('$text', async (own) => {
      const { loaded, matching, file } = await resultOf(own, format);
      expect([...matching]).not.toContain(-1);
      expect((await readMatching(file, loaded, () => {})).matching).toEqual(matching);
    });
  });
});

test("a matching's columns are found by what they hold, unless two hold jobs", async () => {
  const { loaded } = await apply([people('Who,A,B\nAda,North,South\nBo,North,', WIDE), JOBS]);
  const read = (text) => readMatching(namedText('m.csv', text), loaded, () => {});
  expect([...(await read('Stelle;Nr;Wer\nsouth;1;Ada\nNorth;2;Bo')).matching]).toEqual([1, 0]);
  await expect(read('Stelle;Nr;Wer\nSouth;1;Adda\nNorth;2;Bo')).rejects.toThrow('did you mean Ada?');
  await expect(read('Wer;Wunsch;Stelle\nAda;North;South')).rejects.toThrow('columns B and C all hold jobs');
});
