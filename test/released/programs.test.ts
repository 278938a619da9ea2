// A program written against release 0.1.0 sees the same fields and values. Later builds may add fields.
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../scripts/lsp-client.mjs';
import { root } from '../../scripts/project.mjs';
import { observeCommand, observeFlags, observeLibrary, observeManifest, readFixture } from './observe.mjs';

const released = JSON.parse(readFixture('observed.json'));

/** The release refused equal ranks. They are ties, and their code is a warning, once for each list. */
const EQUAL_RANKS = 'check tied-applicants.csv tied-jobs.csv --json';

test('equal ranks keep their code and their places', () => {
  const { status, json } = observeCommand(root, EQUAL_RANKS);
  const warnings = json.diagnostics.filter(({ code }) => code === 'tie');
  const refusals = released.commands[EQUAL_RANKS].json.diagnostics;
  expect(status).toBe(0);
  expect(warnings).toEqual([0, 1, 2, 3, 6].map((index) => ({ ...refusals[index], severity: 'warning' })));
});

test.each(Object.keys(released.commands).filter((line) => line !== EQUAL_RANKS))('matchwright %s', (line) => {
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

test('the language server keeps its commands', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  // Without a file, a command that exists asks for one.
  for (const command of JSON.parse(readFixture('server-commands.json'))) {
    await expect(server.connection.sendRequest('workspace/executeCommand', { command }), command).rejects.toThrow(
      /URI/,
    );
  }
});

test.each(['faulty.match', 'warned.match'])('the language server keeps the diagnostic codes of %s', async (name) => {
  const server = await startServer();
  onTestFinished(server.stop);
  const diagnostics = await (await server.open(readFixture(name))).diagnostics();
  const codes = released.commands[`check ${name} --json`].json.diagnostics.map(({ code }) => code);
  expect(diagnostics.map(({ code }) => code)).toEqual(expect.arrayContaining(codes));
});
