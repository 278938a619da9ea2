import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/cli';
import { startServer } from '../support/lsp';
import { exampleText } from '../support/markets';

async function openIn(capabilities, text) {
  const server = await startServer(capabilities);
  onTestFinished(server.stop);
  return { server, file: await server.open(text) };
}

const MISTYPED = 'job h1: s1\nsingle s1: |h2\ncouple c (a, b):';
const LITERALS = { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } };

test('a plain editor gets text, a flat outline, and no request to edit', async () => {
  const { server, file } = await openIn({}, 'job h1: s1 > a\nsingle |s1: h1\ncouple c (a, b):');
  expect(server.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
  expect((await file.ask('hover')).contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^s1 · single\n/),
  });
  const outline = await file.ask('documentSymbol');
  expect(outline.map(({ name, containerName, location }) => [name, containerName, location.uri])).toContainEqual([
    'a',
    'c',
    file.uri,
  ]);
  expect(Math.max(...outline.map(({ kind }) => kind))).toBeLessThanOrEqual(18);
  expect(await file.diagnostics()).toEqual([expect.not.objectContaining({ tags: expect.anything() })]);
  const before = file.text();
  expect((await file.execute('insertMatching')).text).toContain('matching pi {');
  expect(file.text()).toBe(before);
});

test('without code action literals, a fix is a command, which is refused once the text has changed', async () => {
  const { server, file } = await openIn({ workspace: { applyEdit: true } }, MISTYPED);
  const [fix] = await file.fixes();
  expect(fix).toMatchObject({ title: 'Change to h1', command: 'matchwright.applyFix' });
  for (let time = 0; time < 2; time++) await server.connection.sendRequest('workspace/executeCommand', fix);
  expect(file.text()).toContain('single s1: h1\n');
  expect(server.messages).toEqual(['The text has changed since this fix was offered.']);
  expect(await (await openIn({}, MISTYPED)).file.fixes()).toEqual([]);
});

test('edits carry their version, and only the kinds that are asked for come', async () => {
  const capabilities = { textDocument: LITERALS, workspace: { workspaceEdit: { documentChanges: true } } };
  const { file } = await openIn(capabilities, MISTYPED);
  const versioned = { documentChanges: [{ textDocument: { uri: file.uri, version: 1 } }] };
  expect((await file.fixes())[0].edit).toMatchObject(versioned);
  expect(await file.ask('rename', { newName: 'k' })).toMatchObject(versioned);
  const range = { start: file.position, end: file.position };
  const asking = (...only) => file.ask('codeAction', { range, context: { diagnostics: [], only } });
  expect([(await asking('quickfix')).length, (await asking('source.organizeImports')).length]).toEqual([3, 0]);
});

test("an export's separator follows its name", async () => {
  const [{ file }, folder] = [await openIn(undefined, exampleText('no-stable')), folderWith()];
  await file.execute('exportMatching', { path: `${folder.path}/m.TSV` });
  expect(folder.read('m.TSV')).toMatch(/^person\tjob\t/);
});
