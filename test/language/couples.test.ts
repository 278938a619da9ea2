import { expect, test } from 'vitest';
import { writeJsonMarket } from '../../src/formats/json/market-file';
import { loadJsonMarket } from '../../src/formats/json/read-market';
import { marketText } from '../../src/formats/write';
import { parseDocument } from '../../src/language/document';
import { applyChange } from '../../src/language/edits/apply-change';
import { editedText } from '../../src/language/edits/edit';
import { formatMatchText } from '../../src/language/format';
import { loadMatchText } from '../../src/language/load';
import { parseSlice } from '../../src/language/lower';
import { readPlainSlice } from '../../src/language/plain';
import { withLastResort } from '../../src/model/input/added-rules';
import { withoutShortForms } from '../../src/model/input/short-draft';
import { Random } from '../../src/model/lottery/random';
import { withLottery } from '../../src/model/lottery/with-lottery';
import { fingerprintOf } from '../../src/model/record/fingerprint';
import { listsKey } from '../../src/model/record/lists-key';
import { runPi } from '../../src/paper/algorithms/pi';
import { mutate } from '../support/mutate';
import { shortAndSpelled } from '../support/short-forms';
import { solveHere } from '../support/solving';
import { contentOf } from './content';

const load = (text) => loadMatchText('m.match', text);
const JOBS = 'job h positions 2: *\njob k positions 2: *\njob l positions 2: *\n';

test('a short form and its spelled-out market have the same fingerprint and results', async () => {
  const random = new Random(21);
  for (let run = 0; run < 200; run++) {
    const texts = shortAndSpelled(random);
    const [short, spelled] = [load(texts.short), load(texts.spelled)];
    expect({ ...short.market, shortForms: undefined }, texts.short).toEqual(spelled.market);
    expect(fingerprintOf(short.market)).toBe(fingerprintOf(spelled.market));
    expect(listsKey(short.market)).toBe(listsKey(spelled.market));
    expect(runPi(short.market).matching).toEqual(runPi(spelled.market).matching);
    if (run % 5 > 0) continue;
    const [one, other] = [await solveHere({ market: short.market }), await solveHere({ market: spelled.market })];
    expect([one.exists, one.matching]).toEqual([other.exists, other.matching]);
  }
});

test('writing keeps the short form wherever it still means the same', () => {
  const random = new Random(22);
  for (let run = 0; run < 100; run++) {
    const texts = shortAndSpelled(random);
    const [short, spelled] = [load(texts.short), load(texts.spelled)];
    const text = marketText(short);
    expect(text.replace(/\n\n/g, '\n')).toBe(formatMatchText('m', texts.short.replaceAll(' positions 1', '')));
    if (run < 30) expect(marketText(loadJsonMarket('m.json', writeJsonMarket(short)))).toBe(text);
    expect(marketText(withoutShortForms(short))).toBe(marketText(spelled));
    for (const change of [(loaded) => withLottery(loaded, run), (loaded) => withLastResort(loaded, 'both')]) {
      const written = marketText(change(short));
      expect(marketText(withoutShortForms(load(written))), texts.short).toBe(
        marketText({ ...change(spelled), notes: [] }),
      );
    }
  }
});

test('the pairs start (1, 1), (1, 2), (2, 1), (2, 2), (1, 3), (3, 1)', () => {
  const text = `${JOBS}group all (h, k, l)\ncouple c (a: h > k > l, b: h > k > l): together`;
  expect(marketText(withoutShortForms(load(text)))).toContain('(h, h) > (h, k) > (k, h) > (k, k) > (h, l) > (l, h) >');
});

test('the reader of large files agrees with Langium, and formatting keeps the meaning and comments', () => {
  const random = new Random(23);
  let read = 0;
  for (let run = 0; run < 400; run++) {
    const line = shortAndSpelled(random).short.trim().split('\n').at(-1);
    const commented = line.replace(/ /g, () => ['/* x: ) */', ' // y)\n', '\n'][random.below(30)] ?? ' ');
    const text = run % 2 ? mutate(commented, random) : commented;
    const plain = readPlainSlice(text);
    if (plain && ++read) expect(contentOf(plain), text).toEqual(contentOf(parseSlice(text)));
    if (
      !parseDocument(text).slices.every(({ isWellFormed }) => isWellFormed) ||
      parseDocument(text).hasUnclosedComment
    ) {
      expect(run % 2, text).toBe(1);
      continue;
    }
    const formatted = formatMatchText('m', text);
    expect(parseDocument(formatted).draft, text).toEqual(parseDocument(text).draft);
    expect(formatted.split(/x:|y\)/).length).toBe(text.split(/x:|y\)/).length);
    expect(formatMatchText('m', formatted), text).toBe(formatted);
  }
  expect(read).toBeGreaterThan(150);
});

test('a long head gives each partner their own lines', () => {
  const list = (name) => [1, 2, 3, 4, 5].map((each) => `"${name} General Hospital ${each}"`);
  const [north, south] = [list('North'), list('South')];
  expect(
    formatMatchText('m', `couple c(Ann:${north.join('>')},Bo:${south[0]}//near\n~${south[1]}):together>alone`),
  ).toBe(
    `couple c (
    Ann: ${north.slice(0, 3).join(' > ')} >
        ${north.slice(3).join(' > ')},
    Bo: ${south[0]} ~ //near
        ${south[1]}
): together > alone
`,
  );
});

test.each([
  ['couple c (a: h, |b): together', /a has an own list, so b needs one too/],
  ['couple c (|a, b: h): together', /b has an own list, so a needs one too/],
  ['couple c (a, b): (h, k) > |together > alone', /c has none; give each a list/],
  ['couple c (a: h, b: k): apart > alone > |apart', /has apart twice/],
  ['couple c (a: h, b: k): (h, h) ~ |alone', /alone cannot be tied/],
  ['couple c (a: h > |*, b: k): alone', /own list cannot have \*/],
  ['couple c (a: h, b: |(k, l)): alone', /own list ranks jobs one by one/],
  ['couple c (a: h, b: k > |k): alone', /b ranks k twice/],
  ['couple c (a: h, b: k > |zzz): together > apart > alone', /no job named zzz/],
  ['couple c (a: h, b: k): |togther', /did you mean the word together/],
  ['couple c (a: h, b: k): |"alone"', /without quotes/],
  ['couple c (a: h > |, b: k): alone\njob m: b', /another choice must follow/],
  ['couple c (a: h |k, b: k): alone', /put > between choices/],
  ['couple c (a: h, b: k|, l): alone', /comma only stands between/],
  ['couple c (a: h, b: k) |alone', /own lists are written like this/],
])('%j is refused once, at its place', (line, message) => {
  let problems;
  try {
    load(JOBS + line.replace('|', ''));
  } catch (error) {
    ({ problems } = error);
  }
  expect(problems).toMatchObject([{ line: 4, column: line.indexOf('|') + 1, message: expect.stringMatching(message) }]);
});

test.each([
  [3, { ranks: ['together'] }, /:1:\d+: error: together makes pairs/],
  [3, { ownLists: [['h']], ranks: [] }, /ownLists must have two entries/],
  [2, { ownLists: [['h'], ['h']], ranks: [] }, /needs "version": 3/],
  [3, { ownLists: [['h'], ['h']], ranks: ['near'] }, /must be a pair, or one of the words/],
  [3, { ownLists: [['h'], ['h']], ranks: [{ tie: ['alone'] }] }, /tie\[0\] must be of the type array/],
  [3, { ownLists: [['h'], ['x']], ranks: ['alone', ['h', 'y']] }, /:1:142: .*named x.*\n.*:1:170: .*named y/],
])('JSON of version %i with %j is refused', (version, couple, message) => {
  const applicants = [{ name: 'c', members: ['a', 'b'], ...couple }];
  const market = { format: 'matchwright-market', version, jobs: [{ name: 'h', ranks: [] }], applicants };
  expect(() => loadJsonMarket('m.json', JSON.stringify(market))).toThrow(message);
});

test('own lists that would make too many pairs are refused', () => {
  const text = (length, words) => {
    const jobs = Array.from({ length }, (_, at) => `j${at}`);
    return `${jobs.map((job) => `job ${job}:\n`).join('')}couple c (a: ${jobs.join('>')}, b: ${jobs.join('>')}): ${words}`;
  };
  expect(() => load(text(800, 'apart'))).toThrow(/801:8: .*500,000 ranks in one list/);
  expect(load(text(800, 'together')).market.effective).toHaveLength(800);
  expect(() => load(text(5000, 'together'))).toThrow(/20,000,000 pairs/);
});

const COUPLE = 'couple c (a: h > k ~ l, b: k): (k, h) > together > alone';
test.each([
  [
    { kind: 'rename', namespace: 'job', name: 'k', to: 'x' },
    'couple c (a: h > x ~ l, b: x): (x, h) > together > alone',
  ],
  [{ kind: 'withdraw', side: 'job', name: 'k' }, 'couple c (a: h > l, b:): together > alone'],
  [{ kind: 'withdraw', side: 'applicant', name: 'b' }, 'single a: h > k ~ l'],
])('%j works through own lists', (change, expected) => {
  const edited = editedText(JOBS + COUPLE, applyChange(parseDocument(JOBS + COUPLE), change));
  expect(formatMatchText('m', edited).trim().split('\n').at(-1)).toBe(expected);
});
