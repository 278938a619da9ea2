// Runs inside a real VS Code, on a copy of examples/.
const assert = require('node:assert/strict');
const vscode = require('vscode');

const { executeCommand } = vscode.commands;

async function open(name) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  await vscode.window.showTextDocument(uri);
  await vscode.extensions.getExtension('matchwright.matchwright').activate();
  return vscode.window.activeTextEditor;
}

/** Retries until the editor has caught up with the server. */
async function eventually(check) {
  for (let tries = 600; ; tries--) {
    try {
      return await check();
    } catch (error) {
      if (tries === 0) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

const messages = (document) => vscode.languages.getDiagnostics(document.uri).map(({ message }) => message);
const positionOf = (document, text) => document.positionAt(document.getText().lastIndexOf(text));
const lenses = async (document) =>
  (await executeCommand('vscode.executeCodeLensProvider', document.uri)).map(({ command }) => command);

/** A workspace of the scheme `memory`, whose paths also name files on the disk. */
function virtualFiles(files) {
  const entry = ({ path }) => {
    if (files.has(path)) return files.get(path);
    throw vscode.FileSystemError.FileNotFound(path);
  };
  return vscode.workspace.registerFileSystemProvider('memory', {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => ({ dispose() {} }),
    stat: (uri) =>
      [...files.keys()].some((path) => path.startsWith(`${uri.path}/`))
        ? { type: vscode.FileType.Directory, size: 0, ctime: 0, mtime: 0 }
        : { type: vscode.FileType.File, size: entry(uri).length, ctime: 0, mtime: 0 },
    ...Object.fromEntries(['readDirectory', 'createDirectory', 'delete', 'rename'].map((name) => [name, () => []])),
    readFile: entry,
    writeFile: ({ path }, bytes) => void files.set(path, bytes),
  });
}

const tests = {
  async 'an export to a virtual workspace leaves the local file of that path alone'() {
    const { document } = await open('no-stable.match');
    const local = vscode.Uri.joinPath(document.uri, '..', 'jobs.csv');
    const before = await vscode.workspace.fs.readFile(local);
    const files = new Map([[local.path, Buffer.from('old')]]);
    const provider = virtualFiles(files);
    const uri = local.with({ scheme: 'memory' }).toString();
    await executeCommand('matchwright.exportMatching', document.uri.toString(), { uri, force: true });
    provider.dispose();
    assert.match(Buffer.from(files.get(local.path)).toString(), /^person,job/);
    assert.deepEqual(await vscode.workspace.fs.readFile(local), before);
  },

  async 'hover tells what someone got'() {
    const { document } = await open('no-stable.match');
    await eventually(async () => {
      const [hover] = await executeCommand('vscode.executeHoverProvider', document.uri, positionOf(document, 's3'));
      assert.match(hover.contents[0].value, /s3 is matched with h1/);
    });
  },

  async 'the lens runs the PI-Algorithm, and Clear undoes it'() {
    const { document } = await open('no-stable.match');
    const [run, verdict] = await lenses(document);
    assert.match(verdict.title, /Semi-stable · 1 blocking coalition · θ 0.33/);
    await executeCommand(run.command, ...run.arguments);
    const coalition = 'c1 would rather have (h1, h2): h1 prefers s1 to s3, and h2 is vacant';
    await eventually(() => assert.deepEqual(messages(document), [coalition]));
    await executeCommand('matchwright.clear');
    await eventually(() => assert.deepEqual(messages(document), []));
  },

  async 'two singles become a couple, whose word then has the blocking coalition'() {
    await open('no-stable.match');
    const content =
      'job h1: s1 > s3\njob h2: s3 > s2\ngroup Town (h1, h2)\n\nsingle s1: h1\nsingle s2: h2\nsingle s3: h1 > h2\n';
    const document = await vscode.workspace.openTextDocument({ language: 'match', content });
    const editor = await vscode.window.showTextDocument(document);
    const rangeAt = (text) => new vscode.Range(positionOf(document, text), positionOf(document, text));
    const join = await eventually(async () => {
      const actions = await executeCommand('vscode.executeCodeActionProvider', document.uri, rangeAt('s1: h1'));
      return actions.find(({ title }) => title === 'Join s1 and s2 into a Couple').edit;
    });
    await vscode.workspace.applyEdit(join);
    assert.match(document.getText(), /\ncouple "s1\+s2" \(s1: h1, s2: h2\): together > apart > alone\nsingle s3/);
    const line = document.lineAt(positionOf(document, 'together'));
    await editor.edit((edit) => edit.delete(new vscode.Range(positionOf(document, ' > apart'), line.range.end)));
    await executeCommand('matchwright.run');
    await eventually(async () => {
      const [coalition] = vscode.languages
        .getDiagnostics(document.uri)
        .filter(({ code }) => code === 'blocking-coalition');
      assert.equal(document.getText(coalition.range), 'together');
      assert.match(coalition.message, /would rather have \(h1, h2\): h1 prefers s1 to s3/);
      const [hover] = await executeCommand('vscode.executeHoverProvider', document.uri, coalition.range.start);
      assert.match(hover.contents[0].value, /1st: \(h1, h2\) ⚠ blocking/);
      const hints = await executeCommand(
        'vscode.executeInlayHintProvider',
        document.uri,
        document.lineAt(line.lineNumber).range,
      );
      assert.ok(hints.some(({ label }) => label === '1 pair'));
    });
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
  },

  async 'a mistake shows as it is typed'() {
    const editor = await open('example-4-2.match');
    await editor.edit((edit) => edit.insert(positionOf(editor.document, 'h2 > h1'), 'h9 > '));
    await eventually(() => assert.match(messages(editor.document).join(), /there is no job named h9/));
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
  },

  async 'an example opens as a copy, takes a block and shows its trace'() {
    await executeCommand('matchwright.openExample', 'example-4-1');
    const { document } = vscode.window.activeTextEditor;
    assert.ok(document.isUntitled);
    await executeCommand('matchwright.insertMatching');
    assert.match(document.getText(), /matching pi \{\s+c1 = \(h1, h2\)/);
    await executeCommand('matchwright.showTrace');
    const shown = () => vscode.window.visibleTextEditors.map((editor) => editor.document.getText()).join();
    await eventually(() => assert.match(shown(), /Round 3\n {2}Step 1/));
  },
};

exports.run = async () => {
  let failed = 0;
  for (const [name, test] of Object.entries(tests)) {
    try {
      await test();
      console.log(`✓ ${name}`);
    } catch (error) {
      console.log(`✗ ${name}\n${error.stack}`);
      failed++;
    }
  }
  console.log(`${Object.keys(tests).length - failed} passed, ${failed} failed`);
  assert.equal(failed, 0);
};
