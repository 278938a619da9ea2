// What the Stable Matching Suite needs of our files, and what it writes itself.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSuiteAnswer, loadSuiteAnswer } from '../../src/formats/suite/read-answer';
import { loadSuiteMarket } from '../../src/formats/suite/read-market';
import { writeSuiteMarket } from '../../src/formats/suite/write-market';
import { loadMatchText } from '../../src/language/load';
import { toDraft } from '../../src/model/input/to-draft';

const load = (text, note?) => loadSuiteMarket('m.smp', text, note);
const MARKET = 'r 0 0\nr 1 0\np 0 1 0 1\n';
const placed = (answer, loaded = load(MARKET), note?) => [...loadSuiteAnswer('a', answer, loaded, note).matching];
const distinctIds = (least) => fc.uniqueArray(fc.nat(9), { minLength: least, maxLength: 6 });

test('ids are written without holes, and an answer means the same with or without them', () => {
  const property = fc.property(
    distinctIds(2),
    distinctIds(1),
    fc.nat(3),
    fc.infiniteStream(fc.nat(9)),
    (people, jobs, couple, draws) => {
      const [first, second, ...singles] = people;
      const holed = [
        `c ${couple} ${first} ${second}`,
        ...singles.map((id) => `r ${id}`),
        ...jobs.map((id) => `p ${id} 9`),
      ];
      const original = load(holed.join('\n'));
      const named = { ...original, suiteIds: undefined };
      const text = writeSuiteMarket(named, []);
      expect(writeSuiteMarket(original, [])).toBe(text);
      const written = load(text);
      expect(toDraft(written)).toEqual(toDraft(original));
      expect(text).toMatch(/^c 0 /m);
      for (const ids of Object.values(written.suiteIds)) expect(ids.toSorted()).toEqual([...ids.keys()]);

      // An answer may leave people out, so it need not have a number that tells its numbering.
      const matching = people.map(() => (draws.next().value % (jobs.length + 1)) - 1);
      for (const ids of [{ people, jobs }, written.suiteIds]) {
        const lines = matching.flatMap((job, person) => (job < 0 ? [] : `r ${ids.people[person]} ${ids.jobs[job]}`));
        for (const market of [original, named, written])
          expect(placed(['m 1', ...lines].join('\n'), market)).toEqual(matching);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the largest ids fill the holes in order, and an answer that mixes both numberings is refused', () => {
  const loaded = loadMatchText('m', 'job p0 positions 9: single r9: single r1: single r7: single r2:');
  expect(load(writeSuiteMarket(loaded, [])).suiteIds.people).toEqual([3, 1, 0, 2]);
  expect(() => placed('r 9 0\nr 0 0', loaded)).toThrow('a:2: error: there is no person or couple named r0');
});

test("a file's own ids outrank numbers in its names", () => {
  const loaded = load('r 0 # names: ["r1"]\nr 1 # names: ["r5"]\np 0 1');
  expect(placed('r 1 0', loaded)).toEqual([-1, 0]);
  expect(() => placed('r 5 0', loaded)).toThrow('there is no person');
});

test('a line of names belongs to the record that it names, wherever it stands', () => {
  const { market } = load('r 0\n# names of r 7: ["Gone"]\nr 1\np 0 1\n# names of r 0: ["Zoë"]');
  expect([market.personNames, market.jobNames]).toEqual([['Zoë', 'r1'], ['p0']]);
  expect(() => load('# names of r 0: ["a", "b"]\nr 0')).toThrow('m.smp:1: error: this "names:" comment is damaged');
  expect(() => load('# names of r 0: ["a"]\n# names of r 0: ["b"]\nr 0')).toThrow('m.smp:2: error: the names of r 0');
});

const COMMENTS = '#Resident 0: match = 0 Res Ranking = 0/1\n\n'.repeat(1000);

test.each([`${COMMENTS}m 1\nr 0 0\nr 1 -1\n`, `${COMMENTS}r 0 0\r\n`, 'r 1 -1\nr 0 0', ' by hand, in May\nr 0 0'])(
  'answer %# is recognised and read',
  (text) => {
    expect(isSuiteAnswer(text)).toBe(true);
    expect(placed(text)).toEqual([0, -1]);
  },
);

test.each(['', '\n', COMMENTS, `${COMMENTS}m 0\n`])('empty answer %# says that none was found', (text) => {
  expect(isSuiteAnswer(text)).toBe(true);
  expect(() => placed(text)).toThrow('the solver found no matching');
});

test('m 1 alone is the matching that places nobody', () => expect(placed('m 1\n')).toEqual([-1, -1]));

test.each(['person,job\nr 0 0,h', 'person\tjob\nm\t1\n', '#1,Ward\n#2,Ward', ' a,h\n b,h', ' matching m {}', '{}'])(
  '%j is no answer',
  (text) => expect(isSuiteAnswer(text)).toBe(false),
);

test('indented prose is skipped, and an indented record is read with a note', () => {
  const notes = [];
  const note = ({ line }, message) => notes.push(`${line}: ${message}`);
  const text = ' ranks from 2014\n r stands for resident\nr 0 0\n  r 1 0 # late\n p 0 is rural\n\tp 0 1 0 1';
  expect(toDraft(load(text, note))).toEqual(toDraft(load(MARKET)));
  expect(placed('m 1\n r 1 0', load(MARKET), note)).toEqual([-1, 0]);
  expect(notes).toEqual([
    expect.stringMatching(/^4: this indented record was read.*1 more line$/),
    expect.stringMatching(/^5: .*skipped as a comment$/),
    expect.stringMatching(/^2: this indented record was read/),
  ]);
});

test('no record carries a comment', () => {
  const loaded = loadMatchText('m', 'job "a # b": x single "y\\nr 5": couple c (x, z): ("a # b", none) matching m {}');
  const text = writeSuiteMarket(loaded, ['names of r 0: ["not a name"]']);
  expect(text.split('\n').filter((line) => !line.startsWith('#'))).toEqual(['r 0', 'c 0 1 2 0 -1', 'p 0 1 1', '']);
  expect(toDraft(load(text))).toEqual(toDraft(loaded));
});
