import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openSavedMatch } from '../../src/app/tasks/open-saved';
import { namedText } from '../../src/formats/named-bytes';
import { writeSavedMatch } from '../../src/import/saved/saved-match';
import { folderWith } from '../support/cli';
import { exampleText, root } from '../support/markets';

/** As the page wrote it, with corrections, a draw and a result. It must open in every later release. */
const VERSION_1 = readFileSync(join(root, 'test', 'fixtures', 'version-1.matchwright'), 'utf8');

describe('a saved match', () => {
  test('of version 1 is a market with a kept result, under any name', async () => {
    const folder = folderWith({ 'm.matchwright': VERSION_1, 'm.txt': VERSION_1 });
    const { assignment } = JSON.parse(VERSION_1).result;
    for (const name of ['m.matchwright', 'm.txt'])
      expect(folder.json('check', name).matchings).toMatchObject([{ name: 'result', verdict: 'stable' }]);
    expect(folder.json('solve', 'm.matchwright', '--closest-to', 'result').assignment).toEqual(assignment);
    folder.write('m.match', (await openSavedMatch({ file: namedText('m.matchwright', VERSION_1) })).text);
    expect(folder.run('check', 'm.match').stdout).toMatch(/result: Stable.*\n.*the fingerprints agree/);
  });

  test('keeps extra positions, a lottery and a definition', () => {
    const folder = folderWith({ 'm.match': `${exampleText('no-stable')}\njob x: *\njob y: *\nsingle z: x ~ y` });
    const result = folder.json('solve', 'm.match', '--extra-positions', '--break-ties', '7', '--stability', 'mm');
    const files = [namedText('m.match', folder.read('m.match'))];
    const search = { goals: [], breakTies: 7, stability: 'mm' } as const;
    folder.write('m.matchwright', writeSavedMatch('', { files, corrections: [], search, result }).bytes);
    const { status, stdout, stderr } = folder.run('check', 'm.matchwright');
    expect([status, stdout + stderr]).toEqual([0, expect.not.stringContaining('warning')]);
    expect(stdout).toContain('result: Stable');
  });

  test.each([
    ['', 'damaged: it is empty'],
    [VERSION_1.slice(0, 900), 'damaged: its end is missing'],
    [VERSION_1.replace('"draw":"', '"draw":"x'), 'damaged: it has changed since it was saved'],
    [VERSION_1.replace('"search":', '"search"'), 'damaged: in line 5, this is not valid JSON'],
    [VERSION_1.replace('"version": 1', '"version": 2'), 'has version 2, and needs a newer Matchwright'],
    ['{}', 'this is no saved match'],
  ])('that is damaged is refused with the cause (%#)', (text, cause) => {
    const { status, stderr } = folderWith({ 'm.matchwright': text }).run('solve', 'm.matchwright');
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});

test('public statistics count choices, demand and couples, in no order that a list gave', () => {
  const folder = folderWith({
    'm.match': `job Zoo positions 2: *  job Kiln: *  job Maps positions 0 or 2..3: *
      single Ada: Kiln > Maps  single Ben: Kiln  couple c (Cy, Dee): (Zoo, Zoo)`,
  });
  const html = folder.run('report', 'm.match', '--solve', '--draw', 'May', '--public').stdout;
  const text = html
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
  for (const part of [
    '1st choice 3 75% Unplaced 1 25%',
    'together 1',
    'Kiln 2 2 1 1 Maps 0 1 3 closed Zoo 2 2 2 2',
    'draw May',
  ])
    expect(text).toContain(part);
  expect(html).not.toMatch(/Ada|Ben\b|Dee|<script/);
});
