import { expect, test } from 'vitest';
import { parseDocument } from '../../src/language/document';
import { loadMatchText } from '../../src/language/load';
import { plainSlices, readMatchText } from '../../src/language/load-slices';
import { parseSlice } from '../../src/language/lower';
import { tokenize } from '../../src/language/parser';
import { readPlainSlice } from '../../src/language/plain';
import { printMarket } from '../../src/language/print';
import { sliceDeclarations, sliceTexts } from '../../src/language/slices';
import { Spellings } from '../../src/language/spellings';
import { Random } from '../../src/model/lottery/random';
import { range } from '../../src/model/market/market';
import { exampleText } from '../support/markets';
import { mutate } from '../support/mutate';
import { contentOf } from './content';

const NAMES = [
  ...['a', 'h1', '7', '-', 'x.y_z', 'jobs', 'nonesuch', 'positions2', 'mysingle', 'none', 'job', 'positions', '*'],
  ...['Zoë', 'éa', '李', '𝒜', 'job𝒜', "St Mary's", 'a "b" \\', 'a > b', '// c', '/* d', 'tab\t', '😀', '__proto__'],
];
const GAPS = [' ', '  ', '\t', '\n', '\r\n', '\r', '\f', '\u00a0', '\u2028', '\ufeff', '\u3000'];
const COMMENTS = [' // job x: "\n', '//\r', '/**/', '/* single "a\n b: */', '/*/ * */', '/* // */'];
const TOKENS = [
  ...'()*,:=>~{}/"\\',
  ...['job', 'single', 'couple', 'matching', 'positions', 'none', '(none, none)', '> *', '> none', '~ none', 'a', '03'],
  ...['""', '"\\x"', '"\\u0041"', '"a\\\n"', '"a\nb"', 'e\u0301', '"e\u0301"', '1000001', 'n'.repeat(1001)],
];

const pick = (random, items) => items[random.below(items.length)];

function printed(random) {
  const name = () => pick(random, NAMES);
  const some = (make) => range(0, random.below(5)).map(make);
  const job = () => (random.below(4) === 0 ? null : name());
  const list = (make, mayBeOpen = true) => {
    const ranks = some(make);
    const tiers = random.below(2) === 0 ? ranks.map(() => random.below(2)) : undefined;
    return { ranks, tiers, open: mayBeOpen && random.below(4) === 0 ? true : undefined };
  };
  const pair = () => (random.below(2) === 0 ? [name(), job()] : [job(), name()]);
  const placement = () => ({ who: name(), jobs: random.below(2) === 0 ? [job()] : [job(), job()] });
  return printMarket(
    {
      jobs: [{ name: name(), positions: random.below(3), ...list(name) }],
      commonOrder: list(name, false),
      applicants: [
        { name: name(), ...list(name) },
        { name: name(), members: [name(), name()], ...list(pair, false) },
      ],
      matchings: [{ name: name(), entries: some(placement) }],
    },
    some(name),
  );
}

const slicesOf = (text) => sliceTexts(text, sliceDeclarations(text));
const wordsOf = (text) => tokenize(text).map(({ image }) => image);

function respaced(text, random, gaps) {
  const gapAfter = (word, next = '') =>
    /^[():,=>~{}*]$/.test(word) || /^[():,=>~{}*]?$/.test(next) ? pick(random, ['', ...gaps]) : pick(random, gaps);
  return wordsOf(text)
    .map((word, index, words) => word + gapAfter(word, words[index + 1]))
    .join('');
}

function closed(text, random) {
  if (!/^(job|single|couple)/.test(text) || random.below(2) === 0) return text;
  return `${text}${wordsOf(text).at(-1) === ':' ? '' : '>'} ${text.startsWith('couple') ? '(none, none)' : 'none'}`;
}

function withOtherToken(text, random) {
  const words = wordsOf(text);
  words.splice(random.below(words.length + 1), random.below(2), ...(random.below(5) ? [pick(random, TOKENS)] : []));
  return words.join(pick(random, [' ', ' ', '']));
}

/** How many of 1,000 slices the plain reader took. */
function compareWithLangium(change) {
  const random = new Random(1);
  const spellings = new Spellings();
  const texts = [];
  while (texts.length < 1000) texts.push(...slicesOf(printed(random)).map((slice) => change(slice, random)));
  return texts.slice(0, 1000).filter((text) => {
    const plain = readPlainSlice(text, spellings);
    if (plain) expect(contentOf(plain), text).toEqual(contentOf(parseSlice(text)));
    return plain;
  }).length;
}

const singles = (count) =>
  range(0, count)
    .map((number) => `single filler${number}:\n`)
    .join('');

test('Langium reads a file of ordinary size, and the shortcut only a very large one', () => {
  const isLangiums = (text) => plainSlices('m.match', text).map((slice) => typeof slice === 'string');
  const inEditor = (text) => parseDocument(text).declared.applicant[0].declaration.constructor.name;
  expect(isLangiums(singles(1999))).not.toContain(false);
  expect(isLangiums(singles(2000))).not.toContain(true);
  expect(isLangiums(`job h: ${range(0, 70_000).join(' > ')}`)).toEqual([false]);
  expect([inEditor(singles(1999)), inEditor(singles(2000))]).toEqual(['Object', 'PlainDeclaration']);
});

test.each([
  ['printed', (text) => text],
  ['closed with none', closed],
  ['re-spaced', (text, random) => respaced(text, random, GAPS)],
  ['commented', (text, random) => respaced(text, random, [...GAPS, ...COMMENTS])],
])('every %s declaration is plain, and read as Langium reads it', (_, change) => {
  expect(compareWithLangium(change)).toBe(1000);
});

test.each([
  ['characters', mutate],
  ['characters among comments', (text, random) => mutate(respaced(text, random, [...GAPS, ...COMMENTS]), random)],
  ['tokens', (text, random) => withOtherToken(closed(text, random), random)],
])('a declaration with mutated %s is read as Langium reads it, or left to it', (_, change) => {
  const taken = compareWithLangium(change);
  expect(taken).toBeGreaterThan(30);
  expect(taken).toBeLessThan(750);
});

test.each(['job h', 'job *', 'single s', 'couple c (a, b)'])('every short list of %s is read alike', (head) => {
  const items = ['a', 'none', '*', '(a, none)', '(none, none)'];
  const longer = (lists) =>
    lists.flatMap((list) => items.flatMap((item) => [`${list} > ${item}`, `${list} ~ ${item}`]));
  const lists = [...items, ...longer(items), ...longer(longer(items))];
  const texts = lists.flatMap((list) => ['', ' >', ' ~'].map((end) => `${head}: ${list}${end}`));
  const plain = texts.filter((text) => readPlainSlice(text));
  expect(plain.length).toBeGreaterThan(10);
  for (const text of plain) expect(contentOf(readPlainSlice(text)), text).toEqual(contentOf(parseSlice(text)));
});

test('after any edit, a file is cut and read as Langium alone reads it afresh', () => {
  const random = new Random(2);
  for (let sequence = 0; sequence < 30; sequence++) {
    let document = parseDocument(printed(random) + printed(random));
    for (let edit = 0; edit < 8; edit++) {
      const at = random.below(document.text.length + 1);
      const inserted = pick(random, ['/*', '*/', '\njob ', '\n', ':', ',', 's']);
      const { text: old } = document;
      const text = random.below(2) === 0 ? mutate(old, random) : old.slice(0, at) + inserted + old.slice(at);
      // Half of the edits are taken back, as when a comment is opened and closed again.
      for (const next of random.below(2) === 0 ? [text] : [text, old]) {
        document = parseDocument(next, document);
        expect(document.slices.map(contentOf), next).toEqual(slicesOf(next).map(parseSlice).map(contentOf));
      }
    }
  }
});

test('the shortcut with its numbered names gives the market or the errors that Langium gives', async () => {
  const random = new Random(3);
  const outcomeOf = async (load, text) => {
    try {
      return (await load('m.match', text)).market;
    } catch (error) {
      return error.problems ?? Promise.reject(error);
    }
  };
  const padding = `//${' '.repeat(500_000)}\n`;
  const repeats = 'job h: a > "a" > x > c > *\nsingle a: h ~ "h" > y > a > none\ncouple c (d, e):\n';
  const texts = [
    exampleText('residency'),
    exampleText('ties'),
    exampleText('projects'),
    exampleText('final-year-projects'),
    repeats,
  ];
  for (let run = 0; run < 120; run++) {
    const text = run < texts.length ? texts[run] : mutate(pick(random, texts), random);
    expect(await outcomeOf(readMatchText, padding + text), text).toEqual(await outcomeOf(loadMatchText, `\n${text}`));
  }
});
