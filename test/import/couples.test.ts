import { expect, test } from 'vitest';
import { namedText } from '../../src/formats/named-bytes';
import { openTables } from '../../src/formats/tables/open';
import { marketText } from '../../src/formats/write';
import { proposeReading } from '../../src/import/propose';
import { readMarket } from '../../src/import/read';
import { readReading, writeReading } from '../../src/import/stored';

const JOBS = 'Project,Town,Places\nKiln,Elmford,2\nBees,Elmford,2\nMaps,Quayside,2\nTides,Quayside,2\n';
const filesOf = (ada, ben, titles = 'Student,Partner') => [
  namedText(
    'people.csv',
    `${titles},Choice 1,Choice 2,Choice 3\nAda,Ben,${ada}\nBen,Ada,${ben}\nCy,Di,Kiln,Maps\nDi,Cy,Bees,Tides\nEli,,Maps,Kiln,Bees\n`,
  ),
  namedText('jobs.csv', JOBS),
];
const EQUAL = filesOf('Kiln,Maps', 'Tides,Bees');
async function read(files, options = {}) {
  const notes = [];
  const loaded = await readMarket(files, { ...options, note: (_, message) => notes.push(message) });
  return { text: marketText(loaded), notes: notes.join('\n'), account: loaded.account.join(' ') };
}
const proposalOf = async (files, answers) => proposeReading(await openTables(files, () => {}), { answers });

test('rows of one length stay pairs, with a warning and a question that shows each answer', async () => {
  const { text, notes } = await read(EQUAL);
  expect(text).toContain('(Ada, Ben): (Kiln, Tides) > (Maps, Bees)');
  expect(notes).toMatch(/read as pairs.*--couples/);
  const { reading, decisions } = await proposalOf(EQUAL);
  expect(reading.version).toBe(1);
  const question = decisions.find(({ id }) => id === 'couples');
  expect(question).toMatchObject({ chosen: 'pairs', status: 'sure', isOpen: true });
  expect(question.choices.map(({ example }) => example)).toEqual([
    'Kiln + Tides, then Maps + Bees',
    'Kiln + Bees, then Maps + Tides, then 6 more pairs',
    'Kiln + Bees, then Maps + Tides, then 2 more pairs',
    'Kiln + Bees, then Maps + Tides, then 4 more pairs',
    'Kiln + Bees, then Maps + Tides',
  ]);
});

test('words make own lists, take the places from a column, and are saved with the reading', async () => {
  const { text, notes, account } = await read(EQUAL, { couples: 'together,alone' });
  expect(text).toMatch(/group Elmford \(Kiln, Bees\)[^]*\(Ada: Kiln > Maps, Ben: Tides > Bees\): together > alone/);
  expect(notes).not.toMatch(/--couples/);
  expect(account).toContain('No list is empty');
  const reading = await readReading(
    writeReading('r', (await proposalOf(EQUAL, { couples: 'together,alone' })).reading),
  );
  expect((await read(EQUAL, { reading })).text).toBe(text);
  expect((await read(EQUAL, { reading, couples: 'alone' })).text).toContain('Ben: Tides > Bees): alone');
  await expect(readReading(writeReading('r', { ...reading, couples: 'alone,alone' }))).rejects.toThrow(/couples/);
});

test.each(['Student,Partner', 'name,partner'])('rows of different lengths under %s are own lists', async (titles) => {
  const files = filesOf('Kiln,Maps,Bees', 'Tides', titles);
  const { text, notes } = await read(files);
  expect(text.match(/together > apart > alone/g)).toHaveLength(2);
  expect(notes).toMatch(/differ in length.*--couples/);
  await expect(read(files, { couples: 'pairs' })).rejects.toThrow(/equal length/);
});

test("a saved reading keeps the other couples' pairs when rows of different lengths come", async () => {
  const { text, notes } = await read(filesOf('Kiln,Maps,Bees', 'Tides'), {
    reading: (await proposalOf(EQUAL)).reading,
  });
  expect(text).toMatch(/Ben: Tides\): together > apart > alone[^]*\(Cy, Di\): \(Kiln, Bees\)/);
  expect(notes).toMatch(/Ada and Ben differ in length/);
});

test('a fault in an own list is at its cell, also after a correction', async () => {
  const [files, couples] = [filesOf('Kiln,Maps', 'Tides,Bees,Zinc'), 'together'];
  await expect(read(files, { couples })).rejects.toThrow(/row 3, column E: there is no job named Zinc/);
  const corrections = [{ kind: 'withdraw', side: 'job', name: 'Tides' }];
  await expect(read(files, { couples, corrections })).rejects.toThrow(/row 3, column E/);
  await expect(read(filesOf('Kiln,*', 'Bees'), { couples })).rejects.toThrow(
    /row 2, column D: a partner's list cannot have \*/,
  );
});
