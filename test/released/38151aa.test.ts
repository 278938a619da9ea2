// What release 38151aa wrote opens whole, and what it answered still holds. Never write its fixtures again.
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/project.mjs';
import { importedText } from '../../src/hosts/extension/imported-text';
import { parseImportNote } from '../../src/app/protocol/import-note';
import { useServer } from '../support/lsp';
import { observeCommand, observeLibrary, readFixture } from './observe-38151aa.mjs';
import { observeFlags, observeManifest } from './observe.mjs';

const released = JSON.parse(readFixture('observed.json'));

test.each(Object.keys(released.commands))('matchwright %s', (line) => {
  expect(observeCommand(root, line)).toMatchObject(released.commands[line]);
});

test.each(Object.keys(released.flags))('%s keeps its flags and their choices', (command) => {
  expect(observeFlags(root, command)).toMatchObject(released.flags[command]);
});

test('the library keeps its exports and results', async () => {
  expect(await observeLibrary(root)).toMatchObject(released.library);
});

test('the extension keeps its commands and settings', () => {
  expect(observeManifest(root)).toMatchObject(released.manifest);
});

test("the editor's import comment names its files, and its checksum still fits", async () => {
  const text = readFixture('editor-imported.match');
  const paths = { sources: ['responses.csv', 'projects.csv'], reading: 'responses.reading.json' };
  expect(parseImportNote(text.split('\n')[0])).toMatchObject(paths);
  expect((await importedText(readFixture('imported.match'), paths, text)).losesEdits).toBe(false);
});

describe('the language server', () => {
  const server = useServer();

  test('keeps its commands', async () => {
    for (const command of released.serverCommands)
      await expect(server.connection.sendRequest('workspace/executeCommand', { command })).rejects.toThrow(/URI/);
  });

  test.each(Object.keys(released.kept))('shows the result that %s keeps, and stays close to it', async (name) => {
    const file = await server.open(readFixture(name));
    const { shown, lens, moved } = released.kept[name];
    expect(await file.execute('showMatching')).toMatchObject(shown);
    expect((await file.lenses())[1]).toBe(lens);
    expect((await file.execute('closest')).moved).toMatchObject(moved);
  });
});
