// A client of the built language server, for tests and the benchmark.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { root } from './project.mjs';

/** Those of a modern editor, as far as the server looks at them. */
const CAPABILITIES = {
  workspace: { applyEdit: true },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['', 'quickfix'] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } },
    rename: { prepareSupport: true },
  },
};

/** Starts `matchwright lsp --stdio`, and talks to it as any editor would. */
export async function startServer(capabilities = CAPABILITIES) {
  const child = spawn(process.execPath, [join(root, 'dist', 'cli.js'), 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const files = new Map();
  const messages = [];
  connection.onNotification('textDocument/publishDiagnostics', (published) =>
    files.get(published.uri)?.receive(published),
  );
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.onRequest('workspace/applyEdit', async ({ edit }) => {
    for (const [uri, edits] of Object.entries(edit.changes)) await files.get(uri).change(files.get(uri).edited(edits));
    return { applied: true };
  });
  connection.listen();
  const offered = await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
  await connection.sendNotification('initialized', {});

  /** Opens a text in which `|` marks the cursor. */
  async function open(marked) {
    const uri = `file:///market-${files.size}.match`;
    const document = TextDocument.create(uri, 'match', 1, marked.replace('|', ''));
    const position = document.positionAt(Math.max(0, marked.indexOf('|')));
    let published;
    let wake = () => {};
    const file = {
      uri,
      position,
      text: () => document.getText(),
      textAt: (range) => document.getText(range),
      edited: (edits) => TextDocument.applyEdits(document, edits),
      receive(latest) {
        published = latest;
        wake();
      },
      async diagnostics() {
        while (published?.version !== document.version) await new Promise((resolve) => (wake = resolve));
        return published.diagnostics;
      },
      /** Replaces the whole text, or a range of it. */
      change(text, range) {
        const contentChanges = [range ? { range, text } : { text }];
        TextDocument.update(document, contentChanges, document.version + 1);
        const textDocument = { uri, version: document.version };
        return connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
      },
      ask: (feature, parameters = {}) =>
        connection.sendRequest(`textDocument/${feature}`, { textDocument: { uri }, position, ...parameters }),
      execute: (command, ...parameters) =>
        connection.sendRequest('workspace/executeCommand', {
          command: `matchwright.${command}`,
          arguments: [uri, ...parameters],
        }),
      lenses: async () => (await file.ask('codeLens')).map(({ command }) => command.title),
      hover: async () => (await file.ask('hover'))?.contents.value,
      async fixes() {
        const diagnostics = await file.diagnostics();
        return file.ask('codeAction', { range: { start: position, end: position }, context: { diagnostics } });
      },
    };
    files.set(uri, file);
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'match', version: 1, text: document.getText() },
    });
    return file;
  }

  function stop() {
    connection.dispose();
    child.kill();
  }
  return { open, stop, messages, connection, capabilities: offered.capabilities };
}
