import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseImportNote, printImportNote } from '../../src/app/protocol/import-note';
import { publishWithStored } from '../../src/app/publish/stored-tables';
import { importTables } from '../../src/app/tasks/import-tables';
import { namedText } from '../../src/formats/named-bytes';
import { importedText } from '../../src/hosts/extension/imported-text';
import { loadMatchText } from '../../src/language/load';
import { judge } from '../../src/model/market/stability';
import { isReady, withAnswer } from '../../src/ui/import/import-session';

const jobs = namedText('jobs.csv', 'job,positions,choice 1,choice 2\nWard,1,Ann,Bo\nLab,1,Bo,Ann\n');
const people = (text = 'name,choice 1,choice 2\nAnn,Ward,Lab\nBo,Lab,Ward\n') => namedText('people.csv', text);
const savedReading = async () => namedText('r.json', (await importTables({ files: [people(), jobs] })).market.reading);
const readyWith = (preview) => isReady({ files: [], answers: {}, preview });

describe('a preview', () => {
  test('is ready at once without a doubt, and otherwise once it is answered', async () => {
    expect(readyWith((await importTables({ files: [people(), jobs] })).preview)).toBe(true);
    const files = ['form-responses.csv', 'form-projects.csv'].map((name) =>
      namedText(name, readFileSync(`examples/${name}`, 'utf8')),
    );
    const { preview } = await importTables({ files });
    expect(readyWith(preview)).toBe(false);
    const answers = Object.fromEntries(preview.decisions.map(({ id, chosen }) => [id, chosen]));
    expect(readyWith((await importTables({ files, answers })).preview)).toBe(true);
  });

  test('shows the row of an error, however far down', async () => {
    const rows = Array.from({ length: 60 }, (_, index) => `P${index},Ward,${index === 50 ? 'Lap' : 'Lab'}\n`);
    const files = [people(`name,choice 1,choice 2\nAnn,Ward,Lab\nBo,Lab,Ward\n${rows.join('')}`), jobs];
    const { preview, market } = await importTables({ files, saved: await savedReading() });
    expect(market).toBeUndefined();
    expect(preview.remarks[0]).toMatchObject({ severity: 'error', table: 0, row: 53, column: 2 });
    expect(preview.tables[0].rows.at(-1)).toEqual({ row: 53, cells: ['P50', 'Ward', 'Lap'] });
  });

  test("puts a stored reading's roles over the columns where they are now", async () => {
    const files = [people('Export\nchoice 2,e-mail,name,choice 1\nLab,a@x,Ann,Ward\nWard,b@x,Bo,Lab\n'), jobs];
    const { preview, market } = await importTables({ files, saved: await savedReading() });
    const { headerRow, columns } = preview.tables[0].reading;
    expect([headerRow, ...columns.map(({ role }) => role)]).toEqual([1, 'choice', 'unused', 'name', 'choice']);
    expect(market.text).toContain('single Ann: Ward > Lab');
    expect((await importTables({ files, answers: preview.answers })).market.text).toBe(market.text);
  });

  test('forgets the columns of a table that is turned', () => {
    const answers = { 'role:1:0': 'name', 'header:1': '0', 'role:10:0': 'name', positions: '2' };
    expect(withAnswer(answers, 'transposed:1', 'yes')).toEqual({
      'role:10:0': 'name',
      positions: '2',
      'transposed:1': 'yes',
    });
  });
});

describe("the organiser's own table", () => {
  const exported = async (text, jobIds = [1, 0]) => {
    const judgement = judge(loadMatchText('m.match', text).market, Int32Array.from(jobIds));
    return publishWithStored({
      result: { given: { market: judgement.market, matchings: [] }, label: 'Kept', judgement, findings: [] },
      publication: { kind: 'ownTable', format: 'csv', name: 'result.csv' },
      stored: { files: [people(), jobs], saved: await savedReading() },
    });
  };

  test('finds people by name in a market that was edited', async () => {
    const ownTable = await exported('job Ward: Ann\njob Lab: Bo\nsingle Bo: Lab\nsingle Ann: Ward\n');
    expect(new TextDecoder().decode(ownTable.bytes)).toMatch(/Ann,Ward,Lab,Ward,1\r?\nBo,Lab,Ward,Lab,1/);
    expect(ownTable.warnings).toEqual([expect.stringContaining('lists differ')]);
  });

  test('follows a mended name and a withdrawal, but gives no newcomer the row of someone with the same list', async () => {
    const market = (name) => `job Lab: ${name}\njob Ward:\nsingle ${name}: Ward > Lab\n`;
    const ownTable = await exported(market('Anne'), [0]);
    expect(new TextDecoder().decode(ownTable.bytes)).toMatch(/Ann,Ward,Lab,Lab,2,Anne\r?\nBo,Lab,Ward(,*)\r?\n/);
    expect(ownTable.warnings.slice(1)).toEqual([
      'Anne has the row of Ann.',
      '1 person in the tables is no longer in the market: Bo.',
    ]);
    expect((await exported(market('Zoe'), [0])).obstacle).toContain('Zoe has no row');
  });

  test('is refused for other people', async () => {
    const { obstacle } = await exported('job Ward: Ann\njob Lab: Cy\nsingle Cy: Lab\nsingle Ann: Ward\n');
    expect(obstacle).toContain('no longer have the same people');
  });
});

describe('importing again', () => {
  const paths = { sources: ['../a "b", c.csv', 'x\ny.csv'], reading: 'm.reading.json' };
  const market = 'job Ward: Ann\n\nsingle Ann: Ward\n\nmatching last {\n  Ann = Ward\n}\n';
  const again = async (edit) => importedText(market, paths, edit((await importedText(market, paths)).text));

  test('the note keeps any path on its one line', () => {
    const note = { ...paths, checksum: '0a' };
    expect(printImportNote(note)).not.toContain('\n');
    expect(parseImportNote(printImportNote(note))).toEqual(note);
  });

  test('keeps added blocks, whatever the line endings', async () => {
    const block = '\nmatching "my own" {\n  Ann = none\n}\n';
    const { text, ...rest } = await again((old) => (old + block).replaceAll('\n', '\r\n'));
    expect(rest).toEqual({ keptBlocks: 1, losesEdits: false, news: [] });
    expect(text.endsWith(market + block)).toBe(true);
  });

  test.each([
    ['job Ward:', 'job Ward positions 2:'],
    ['single Ann', '// Rang on Monday.\nsingle Ann'],
    ['job Ward', '// Final.\njob Ward'],
    ['Ann = Ward', 'Ann = none'],
  ])('notices that %j became %j', async (before, after) => {
    expect((await again((old) => old.replace(before, after))).losesEdits).toBe(true);
  });
});
