import { expect, test } from 'vitest';
import { parseImportHeader } from '../../src/app/protocol/import-note';
import { publishWithStored } from '../../src/app/publish/stored-tables';
import { importTables } from '../../src/app/tasks/import-tables';
import { namedText } from '../../src/formats/named-bytes';
import { importedText } from '../../src/hosts/extension/imported-text';
import { withNoted } from '../../src/hosts/extension/noted-corrections';
import { corrected } from '../../src/import/reading';
import { judge } from '../../src/model/market/stability';
import { runPi } from '../../src/paper/algorithms/pi';
import { useServer } from '../support/lsp';
import { marketOf } from '../support/markets';

const server = useServer();

const PEOPLE = `Name,Partner,Email,Choice 1,Choice 2
Zoë Martin,,zoe@example.org,Ward,Lab
Ann,Bo,ann@example.org,Lab,Ward
Bo,Ann,bo@example.org,Ward,Desk
Cy,,cy@example.org,Desk,Lab
`;
const JOBS =
  'Job,Positions,Choice 1,Choice 2,Choice 3\nWard,2,Zoë Martin,Bo,Ann\nLab,1,Ann,Cy,Zoë Martin\nDesk,1,Cy,Bo,\n';
const files = [namedText('people.csv', PEOPLE), namedText('jobs.csv', JOBS)];
const paths = { sources: ['people.csv', 'jobs.csv'], reading: 'm.reading.json' };

async function rename(file, name, newName) {
  const lines = file.text().split('\n');
  const line = lines.findIndex((each) => !each.startsWith('//') && each.includes(name));
  const { changes } = await file.ask('rename', {
    position: { line, character: lines[line].indexOf(name) + 1 },
    newName,
  });
  await file.change(file.edited(changes[file.uri]));
}

/** Imports, keeps a result, edits, and imports again with the corrections that the text notes. */
async function after(edit) {
  const { market } = await importTables({ files });
  const file = await server.open(importedText(market.text, paths).text);
  await file.execute('solve');
  await file.execute('keep');
  await edit(file);
  const reading = corrected(JSON.parse(market.reading), parseImportHeader(file.text()).corrections);
  const saved = namedText('m.reading.json', JSON.stringify(reading));
  return { file, saved, again: importedText((await importTables({ files, saved })).market.text, paths, file.text()) };
}

test.each([
  ['a person is renamed', (file) => rename(file, 'Zoë Martin', 'Zoë "Z" Dubois')],
  ['a partner is renamed', (file) => rename(file, 'Ann', 'Anna')],
  ['a couple is renamed', (file) => rename(file, 'Ann+Bo', 'Lee')],
  ['a job is renamed twice', (file) => rename(file, 'Desk', 'Office').then(() => rename(file, 'Office', 'Bureau'))],
  ['a single withdraws', (file) => file.execute('withdraw', { name: 'Cy' })],
  ['a partner withdraws', (file) => file.execute('withdraw', { name: 'Bo' })],
  ['a couple withdraws', (file) => file.execute('withdraw', { name: 'Ann+Bo' })],
  ['a job is withdrawn', (file) => file.execute('withdraw', { side: 'job', name: 'Lab' })],
])('after %s, Import Again gives the same market and asks nothing', async (_, edit) => {
  const { file, again } = await after(edit);
  expect(again).toMatchObject({ keptBlocks: 1, losesEdits: false, news: [] });
  expect(marketOf(again.text)).toEqual(marketOf(file.text()));
});

test('a renamed person keeps her row and her address', async () => {
  const { file, saved } = await after((file) => rename(file, 'Zoë Martin', 'Zoë Dubois'));
  const market = marketOf(file.text());
  const judgement = judge(market, runPi(market).matching);
  for (const kind of ['ownTable', 'letters']) {
    const { bytes } = await publishWithStored({
      result: { given: { market, matchings: [] }, label: 'Kept', judgement, findings: [] },
      publication: { kind, format: 'csv', name: 'out.csv', options: { private: true } },
      stored: { files, saved },
    });
    const row = new TextDecoder()
      .decode(bytes)
      .split('\n')
      .find((each) => each.includes('zoe@example.org'));
    expect(row).toContain('Zoë Dubois');
  }
});

test('a person who was only deleted comes back, and that is said', async () => {
  const { again } = await after((file) => file.change(file.text().replace(/^single Cy.*\n/m, '')));
  expect(again).toMatchObject({
    losesEdits: true,
    news: ['New: Cy.', expect.stringContaining('for the earlier lists')],
  });
});

test("a reading follows the text's corrections through Undo, and keeps its own", () => {
  const [own, one, two] = ['own', 'one', 'two'].map((name) => ({ kind: 'withdraw', side: 'person', name }) as const);
  expect(withNoted([own, one], [one], [one, two])).toEqual({ corrections: [own, one, two], added: [one, two] });
  expect(withNoted([own, one, two], [one, two], [])).toEqual({ corrections: [own], added: [] });
  expect(withNoted([own, one], [], [one, two])).toEqual({ corrections: [own, one, two], added: [two] });
  expect(withNoted([one, own], [one], []).corrections).toEqual([one, own]);
});
