// Generated layouts of organisers' files. LAYOUT_RUNS=n judges n seeds from LAYOUT_FIRST on and prints the tally;
// LAYOUT_SEED=n judges one and writes its files to a temporary folder.
import { beforeAll, describe, expect, test } from 'vitest';
import { MarketError } from '../../src/model/input/problems';
import { range } from '../../src/model/market/market';
import { expectedMarket, judgeLayout } from '../support/layouts/judge';
import { layoutOf } from '../support/layouts/layout';
import { meaningOf } from '../support/layouts/meaning';
import { caseText, tallyOf, writeCase } from '../support/layouts/report';
import { marketOf } from '../support/markets';

const { LAYOUT_FIRST, LAYOUT_RUNS, LAYOUT_SEED } = process.env;
const RUNS = Number(LAYOUT_RUNS ?? 800);
const FIRST = Number(LAYOUT_FIRST ?? 1);
const print = (text) => process.stdout.write(`${text}\n`);

describe.runIf(LAYOUT_SEED)('one layout', () => {
  test('is neither misread nor a crash', async () => {
    const result = await judgeLayout(Number(LAYOUT_SEED));
    print(`${caseText(result)}\nwritten to ${writeCase(result.layout)}`);
    expect(['MISREAD', 'crashed']).not.toContain(result.verdict);
  });
});

describe.skipIf(LAYOUT_SEED)('generated layouts', () => {
  const results = [];
  beforeAll(
    async () => {
      for (const seed of range(FIRST, FIRST + RUNS)) results.push(await judgeLayout(seed));
      if (LAYOUT_RUNS) print(tallyOf(results));
    },
    180_000 + 100 * RUNS,
  );

  const knowable = ['sure', 'guessable'];
  const all = [...knowable, 'unknowable'];
  test.each([
    ['MISREAD', 0, all],
    ['crashed', 0, all],
    ['lucky', 0, ['unknowable']],
    ['refused', 1, all],
    ['asked and guessed wrong', 3, knowable],
    ['asked though sure', 3, ['sure']],
  ])('%s: at most %i in 100', (verdict, percent, certainties) => {
    const among = results.filter(({ layout }) => certainties.includes(layout.certainty));
    const failing = among.filter((result) => result.verdict === verdict);
    const shown = `${failing.slice(0, 6).map(caseText).join('\n\n')}\n\nof ${among.length} layouts`;
    expect(failing.length, shown).toBeLessThanOrEqual((among.length * percent) / 100);
  });
});

describe.skipIf(LAYOUT_SEED)('the judge', () => {
  const meaning = (text) => meaningOf(marketOf(text));

  test('ignores how a market is written', () => {
    expect(meaning('job h: *\njob g: b ~ a\nsingle s: g\ncouple c (a, b): (h, g) > (h, h)')).toEqual(
      meaning('couple d (b, a): (g, h) > (h, h)\nsingle s: g\njob g: a ~ b\njob h: b ~ a'),
    );
  });

  test.each(['job h: b > a', 'job h: a ~ b', 'job h: a', 'job h positions 2: a > b'])('tells %s from a > b', (job) => {
    const people = '\nsingle a: h\nsingle b:';
    expect(meaning(job + people)).not.toEqual(meaning(`job h: a > b${people}`));
  });

  test('a seed gives the same files again', () => {
    for (const seed of range(1, 30)) expect(layoutOf(seed).files).toEqual(layoutOf(seed).files);
  });

  test.each([
    ['sure', 'right', 'asked though sure'],
    ['guessable', 'right', 'asked and guessed right'],
    ['unknowable', 'lucky', 'asked and guessed right'],
  ])('gives each verdict on a layout that is %s', async (certainty, silent, asking) => {
    const seed = range(1, 200).find((each) => layoutOf(each).certainty === certainty);
    const failing = (code) => Promise.reject(new MarketError([{ file: 'f', severity: 'error', code, message: '' }]));
    const right = async () => ({ market: expectedMarket(layoutOf(seed)) });
    const wrong = async () => ({ market: marketOf('job h: a\nsingle a: h') });
    const asks =
      (read) =>
      (files, { accept }) =>
        accept ? read() : failing('doubtful-reading');
    const readers = [right, asks(right), wrong, asks(wrong), () => failing('unreadable-file'), async () => null.market];
    const verdicts = await Promise.all(readers.map(async (read) => (await judgeLayout(seed, read)).verdict));
    expect(verdicts).toEqual([silent, asking, 'MISREAD', 'asked and guessed wrong', 'refused', 'crashed']);
  });
});
