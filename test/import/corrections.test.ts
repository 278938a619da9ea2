import { describe, expect, test } from 'vitest';
import { importTables, previewTables } from '../../src/app/tasks/import-tables';
import { namedText } from '../../src/formats/named-bytes';
import { withCorrections, withoutCorrection, type Correction } from '../../src/import/corrections/correction';
import { correctionText, idleCause } from '../../src/import/corrections/words';
import { earlierResult } from '../../src/model/input/earlier-result';
import { MINIMUM, POSITIONS, readPasted } from '../../src/ui/corrections/cells';

const PEOPLE = `Name,Partner,1st choice,2nd choice
Ada,,Kiln,Bees
Ben,,Bees,Maps
Cy,Dee,Kiln,Maps
Dee,Cy,Bees,Maps
Eli,,Maps,Kiln
`;
const JOBS = 'Job,Positions\nKiln,2\nBees,1\nMaps,2\n';
const filesOf = (people = PEOPLE, jobs = JOBS) => [namedText('people.csv', people), namedText('jobs.csv', jobs)];
const imported = (corrections: Correction[], files = filesOf()) => importTables({ files, corrections });
const linesOf = async (corrections: Correction[], files = filesOf()) =>
  (await imported(corrections, files)).market!.text.replace(/ +/g, ' ').split('\n');

describe('corrections', () => {
  test('set sizes, groups, caps, fixed and barred places', async () => {
    const lines = await linesOf([
      { kind: 'cap', group: 'Quill', positions: 3 },
      { kind: 'positions', job: 'Bees', positions: 4 },
      { kind: 'minimum', job: 'Bees', minimum: 2, mayClose: true },
      { kind: 'group', job: 'Kiln', group: 'Quill' },
      { kind: 'group', job: 'Bees', group: 'Quill' },
      { kind: 'fix', person: 'Ada', job: 'Maps' },
      { kind: 'bar', person: 'Eli', job: 'Maps' },
    ]);
    expect(lines).toEqual(
      expect.arrayContaining([
        'job Bees positions 0 or 2..4: *',
        'job Maps positions 2: * except (Eli)',
        'group Quill (Kiln, Bees) positions 3: *',
        'single Ada = Maps: Kiln > Bees',
      ]),
    );
  });

  test('withdraw a job, a single and a partner, and keep each person with their row', async () => {
    const corrections: Correction[] = [
      { kind: 'withdraw', side: 'person', name: 'Ada' },
      { kind: 'withdraw', side: 'person', name: 'Cy' },
      { kind: 'withdraw', side: 'job', name: 'Bees' },
      { kind: 'rename', side: 'person', name: 'Eli', to: 'Elias' },
      { kind: 'rename', side: 'job', name: 'Maps', to: 'Atlas' },
    ];
    const singles = (await linesOf(corrections)).filter((line) => /^(single|couple)/.test(line));
    expect(singles).toEqual(['single Ben: Atlas', 'single Dee: Atlas', 'single Elias: Atlas > Kiln']);
    const { loaded } = (await previewTables({ files: filesOf(), corrections })).read!;
    expect(loaded.sources!.rowsOfPerson).toEqual([[2], [4], [5]]);
    const earlier = earlierResult(loaded, { name: 'old', entries: [{ who: 'Eli', jobs: ['Maps'] }] });
    expect([earlier.jobs[2], earlier.gonePeople]).toEqual([1, []]);
  });

  test('offer a spelling, and report other faults at their own cells', async () => {
    const files = filesOf(PEOPLE.replace('Ben,,Bees', 'Ben,,Beez').replace('Eli,,Maps,Kiln', 'Eli,,Maps,Weaving'));
    expect((await imported([], files)).preview!.unknownNames).toEqual([
      { side: 'job', name: 'Beez', alike: 'Bees' },
      { side: 'job', name: 'Weaving', alike: undefined },
    ]);
    const corrections: Correction[] = [
      { kind: 'withdraw', side: 'person', name: 'Ada' },
      { kind: 'withdraw', side: 'job', name: 'Maps' },
      { kind: 'spelling', side: 'job', written: 'Beez', means: 'Bees' },
    ];
    const errors = (await imported(corrections, files)).preview!.remarks.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ row: 5, column: 3 }]);
    expect(await linesOf([...corrections, { kind: 'add-job', job: 'Weaving' }], files)).toContain('single Ben: Bees');
  });

  test('are saved with the reading, apply to a later export, and say when they no longer do', async () => {
    const { market } = await imported([
      { kind: 'withdraw', side: 'person', name: 'Ben' },
      { kind: 'fix', person: 'Eli', job: 'Bees' },
      { kind: 'fix', person: 'Cy', job: 'Kiln' },
    ]);
    expect(JSON.parse(market!.reading).version).toBe(2);
    const files = filesOf(PEOPLE.replace('Eli', 'Flo'));
    const later = await importTables({ files, saved: namedText('reading.json', market!.reading) });
    expect(later.market!.text).not.toContain('Ben');
    expect(
      later.preview!.remarks.map(({ message }) => message).filter((each) => each.includes('does not apply')),
    ).toEqual([expect.stringContaining('there is no person named Eli'), expect.stringContaining('fix their partner')]);
  });

  test('join two singles, with the groups and names that come later', async () => {
    const couple: Correction = { kind: 'couple', person: 'Ada', partner: 'Eli', words: ['together', 'apart', 'alone'] };
    const later: Correction[] = [
      { kind: 'group', job: 'Bees', group: 'Park' },
      { kind: 'group', job: 'Maps', group: 'Park' },
      { kind: 'rename', side: 'person', name: 'Eli', to: 'Elias' },
    ];
    expect((await linesOf([couple, ...later])).join(' ').replace(/ +/g, ' ')).toContain(
      '(Ada: Kiln > Bees, Elias: Maps > Kiln): together > apart > alone',
    );
    const { loaded } = (await previewTables({ files: filesOf(), corrections: [couple] })).read!;
    expect(loaded.sources!.rowsOfPerson).toEqual([[1], [5], [2], [3], [4]]);
    expect(await linesOf([couple, { kind: 'withdraw', side: 'person', name: 'Ada' }])).toContain(
      'single Eli: Maps > Kiln',
    );
  });

  test('keep everyone who was placed, and name those who are gone', async () => {
    const keep: Correction = {
      kind: 'keep',
      places: [
        ['Ada', 'Bees'],
        ['Cy', 'Kiln'],
        ['Gus', 'Maps'],
      ],
    };
    const { market, preview } = await imported([keep]);
    expect(market!.text).toMatch(/single Ada = Bees:[^]*single Ben:[^]*\(Cy, Dee\) = \(Kiln, none\)/);
    expect(
      idleCause(
        keep,
        preview!.remarks.map(({ message }) => message),
      ),
    ).toContain('for Gus');
  });

  test('are pasted as a column or beside names, and refused as a whole', async () => {
    const { jobs } = (await imported([])).preview!.setup!;
    const pasted = (text: string, start = 0) => {
      const read = readPasted(text, jobs, start, [POSITIONS, MINIMUM]);
      return 'fault' in read ? read.fault : read.map(correctionText);
    };
    expect(pasted('Places\r\n4\r\n5\r\n', 1)).toEqual(['Bees has 4 positions', 'Maps has 5 positions']);
    expect(pasted('Job\tMax\tMin\nmaps\t6\t3\n')).toEqual(['Maps has 6 positions', 'Maps runs only with at least 3']);
    expect(pasted('3\n2.5\n')).toBe('Positions of Bees: 2.5 is not a whole number.');
    expect(pasted('1\n2\n3', 1)).toBe('These are 3 rows, and the table has 2 from here.');
    expect(pasted('Kiln\t2\nLoom\t2')).toBe('No row is named Loom.');
  });

  test('replace one that sets the same, and outlive the undoing of a rename', () => {
    const rename: Correction = { kind: 'rename', side: 'job', name: 'Maps', to: 'Atlas' };
    const sized = (job: string, positions: number): Correction => ({ kind: 'positions', job, positions });
    const all = withCorrections([rename, sized('Atlas', 2)], [sized('Atlas', 3)]);
    expect(withoutCorrection(all, 0)).toEqual([sized('Maps', 3)]);
  });
});
