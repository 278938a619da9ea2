// Both ways in which an editor cancels stop a search that is under way, and show the best so far.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource, createMessageConnection, WorkDoneProgress } from 'vscode-languageserver/node.js';
import { hardMarket, SEARCHING } from '../support/long-work';
import { root } from '../support/markets';

const uri = 'file:///hard.match';

/** A client that declares progress, without which the server makes none of its own. */
async function openHardMarket() {
  const server = spawn(process.execPath, [join(root, 'dist', 'cli.js'), 'lsp', '--stdio']);
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  const capabilities = { window: { workDoneProgress: true } };
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
  await connection.sendNotification('initialized', {});
  const textDocument = { uri, languageId: 'match', version: 1, text: hardMarket() };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  return connection;
}

/** Returns once the progress says that the search has begun. */
async function startSolving(workDoneToken) {
  const connection = await openHardMarket();
  const [searching, ended] = [{}, {}].map((each) =>
    Object.assign(each, { promise: new Promise((resolve) => (each.resolve = resolve)) }),
  );
  const watch = (token) =>
    void connection.onProgress(WorkDoneProgress.type, token, ({ kind, message = '' }) => {
      if (SEARCHING.test(message)) searching.resolve(token);
      if (kind === 'end') ended.resolve();
    });
  if (workDoneToken) watch(workDoneToken);
  connection.onRequest('window/workDoneProgress/create', ({ token }) => watch(token));
  const request = new CancellationTokenSource();
  const parameters = { command: 'matchwright.solve', arguments: [uri], workDoneToken };
  const answer = connection.sendRequest('workspace/executeCommand', parameters, request.token);
  const tooSoon = answer.then(() => Promise.reject(new Error('It answered before a search was seen.')));
  const token = await Promise.race([searching.promise, tooSoon]);
  return { connection, request, token, answer, progressEnded: ended.promise };
}

const cancelRequest = ({ request }) => request.cancel();
const cancelProgress = ({ connection, token }) =>
  connection.sendNotification('window/workDoneProgress/cancel', { token });

test('closing the file', async () => {
  const { connection, answer } = await startSolving('from-client');
  await connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  expect(await answer).toMatchObject({ stopped: 'it was cancelled' });
});

test.each([
  ["$/cancelRequest, with the client's progress", 'from-client', cancelRequest],
  ["$/cancelRequest, with the server's progress", undefined, cancelRequest],
  ['window/workDoneProgress/cancel', undefined, cancelProgress],
])('%s', async (_, workDoneToken, cancel) => {
  const solving = await startSolving(workDoneToken);
  await cancel(solving);
  expect(await solving.answer).toMatchObject({ exists: null, verdict: 'semi-stable', stopped: 'it was cancelled' });
  await solving.progressEnded;
  const lenses = await solving.connection.sendRequest('textDocument/codeLens', { textDocument: { uri } });
  expect(lenses.map(({ command }) => command.title).join('\n')).toContain('Undecided, best so far: Semi-stable');
});
