import { expect, test } from 'vitest';
import { loadSuiteAnswer } from '../../src/formats/suite/read-answer';
import { loadSuiteMarket } from '../../src/formats/suite/read-market';
import { writeSuiteMarket } from '../../src/formats/suite/write-market';
import { toDraft } from '../../src/model/input/to-draft';

const load = (text) => loadSuiteMarket('m.smp', text);

test('reads comments, sparse ids, none halves and any line ends, and writes them without holes', () => {
  const loaded = load('# note\r\nr 900 5 -1 # last\r\n\r\nc 3 1 2\t5 -1  -1 5 -1 -1\rp 5 2 2 900 1');
  expect(toDraft(loaded)).toEqual({
    jobs: [{ name: 'p5', positions: 2, ranks: ['r2', 'r900', 'r1'] }],
    applicants: [
      { name: 'r900', ranks: ['p5'] },
      {
        name: 'c3',
        members: ['r1', 'r2'],
        ranks: [
          ['p5', null],
          [null, 'p5'],
        ],
      },
    ],
    matchings: [],
  });
  expect(writeSuiteMarket(loaded, []).replace(/ ?#.*/g, '').trim().split(/\n+/)).toEqual([
    'r 0 0',
    'c 0 1 2 0 -1 -1 0',
    'p 0 2 2 0 1',
  ]);
});

test.each([
  ['x 1', 'm.smp:1: error: a line starts with r, c, p or #, not x'],
  ['r 1 2.5', 'm.smp:1:5: error: expected a whole number'],
  ['r 1 -2', 'm.smp:1:5: error: expected a whole number'],
  ['r 99999999999', 'm.smp:1:3: error: expected a whole number'],
  ['p 1', 'this line should read p JOB POSITIONS PERSON…'],
  ['p 1 1\nc 0 1 2 1', 'm.smp:2: error: this line should read c COUPLE PERSON PERSON JOB JOB …, with jobs in pairs'],
  ['p 1 1\nr 0 -1 1', '-1 can only end a list'],
  ['r 0 7', 'there is no job named p7'],
  ['p 0 1 7', 'there is no person named r7'],
  ['r 0\nc 0 0 1', 'm.smp:2: error: r0 is declared twice'],
  ['r 0 # names: ["a"]\nr 0 # names: ["b"]', 'person 0 is declared twice'],
  ['r 0 # names: ["a"', 'this "names:" comment is damaged'],
  ['p 0 1\nr 0 0 0', 'r0 ranks p0 twice'],
  ['p 0 1 0 0\nr 0', 'p0 ranks r0 twice'],
  ['p 0 1\nc 0 0 1 0 -1 0 -1', 'c0 ranks (p0, none) twice'],
])('refuses %j', (text, message) => expect(() => load(text)).toThrow(message));

test.each([
  ['m 0', 'the solver found no matching'],
  ['m 1\nr 0 0\nr 1 0', 'a:3: error: p0 has 1 position'],
  ['m 1\nr 5 0', 'a:2: error: there is no person or couple named r5'],
  ['m 1\nr 0 0\nm 1', 'a:3: error: an answer has one line m 1'],
])('refuses the answer %j', (text, message) => {
  expect(() => loadSuiteAnswer('a', text, load('r 0 0\nr 1 0\np 0 1 0 1'))).toThrow(message);
});
