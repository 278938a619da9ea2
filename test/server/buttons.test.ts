import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { useServer } from '../support/lsp';
import { exampleText, root } from '../support/markets';

const server = useServer();

const isKept = async ({ uri }) => (await server.connection.sendRequest('matchwright/scene', { uri })).scene.isKept;

test('a double click keeps one block, and adds one position without a complaint', async () => {
  const file = await server.open(exampleText('no-stable'));
  await file.execute('solve');
  const twice = async (command) => [
    ...(await Promise.all([file.execute(command), file.execute(command)])),
    await file.execute(command),
  ];
  server.messages.length = 0;
  expect((await twice('acceptRepair')).map(({ verdict }) => verdict)).toEqual(['stable', 'stable', 'stable']);
  expect([server.messages.length, file.text().match(/positions \d/g)]).toEqual([1, ['positions 2']]);
  expect(await twice('keep')).toEqual(Array(3).fill({ name: 'result' }));
  expect(file.text().match(/^matching/gm)).toHaveLength(1);
});

test('a matching counts as kept only if a colleague would see it', async () => {
  const file = await server.open(exampleText('theorem-3-2-lattice'));
  await file.execute('insertMatching');
  expect(await isKept(file)).toBe(false);
  await file.execute('keep');
  expect(await isKept(file)).toBe(true);
  await file.execute('solve', { optimize: 'applicants' });
  await file.execute('keep');
  await file.execute('showMatching', 'result');
  expect(await isKept(file)).toBe(false);
});

test('an empty file has no verdict and nothing to keep', async () => {
  const file = await server.open('// Nothing yet.\n');
  expect((await file.lenses()).join()).not.toMatch(/Stable|Keep/);
  await file.execute('keep');
  expect([file.text(), server.messages.at(-1)]).toEqual(['// Nothing yet.\n', expect.stringContaining('is empty')]);
});

test('a request before initialize or after shutdown gets the error that the protocol names', async () => {
  const child = spawn(process.execPath, [join(root, 'dist', 'cli.js'), 'lsp', '--stdio']);
  onTestFinished(() => void child.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  connection.listen();
  const codeOf = (method, parameters = { textDocument: { uri: 'file:///a.match' }, capabilities: {} }) =>
    connection.sendRequest(method, parameters).then(
      () => 'answered',
      ({ code }) => code,
    );
  const codes = [];
  for (const method of [
    'textDocument/codeLens',
    'shutdown',
    'initialize',
    'initialize',
    'textDocument/codeLens',
    'shutdown',
    'textDocument/codeLens',
  ])
    codes.push(await codeOf(method));
  expect(codes).toEqual([-32002, -32002, 'answered', -32600, 'answered', 'answered', -32600]);
  const exit = new Promise((resolve) => child.on('exit', resolve));
  await connection.sendNotification('exit');
  expect(await exit).toBe(0);
});

test.each([
  ['job a: x\njob b: x\nsingle x: a', [0]],
  ['Job a: x\njob b: x\nsingle x: b', [0]],
  ['// A market.\n\njob a: x\njob b: x\nsingle x: a', [0, 2]],
])('no row of lenses stands between the declarations of %j', async (text, lines) => {
  const lenses = await (await server.open(text)).ask('codeLens');
  expect([...new Set(lenses.map(({ range }) => range.start.line))]).toEqual(lines);
});
