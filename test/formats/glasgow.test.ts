import { expect, test } from 'vitest';
import { toDraft } from '../../src/model/input/to-draft';
import { folderWith } from '../support/cli';
import { readFiles } from '../support/files';
import { caseOf, forSmallMarkets } from '../support/markets';

const TEXT = '0\n3\n2\n1 1 2\n2 (1 2)\n3\n1 2 (2 1)\n2 1 (1) 2\n';
const DRAFT = {
  jobs: [
    { name: 'h1', positions: 2, ranks: ['r2', 'r1'], tiers: [1, 1] },
    { name: 'h2', positions: 1, ranks: ['r1', 'r2'] },
  ],
  applicants: [
    { name: 'r1', ranks: ['h1', 'h2'] },
    { name: 'r2', ranks: ['h1', 'h2'], tiers: [1, 1] },
    { name: 'r3', ranks: [] },
  ],
  matchings: [],
};

test.each(['m', 'm.instance', 'm.txt', 'm.csv', 'm.match', 'm.json', 'm.smp', 'm.xlsx'])(
  'the format is known in %s',
  async (name) => expect((await readFiles({ [name]: TEXT })).draft).toEqual(DRAFT),
);

test.each([
  ['colons', '0\n3\n2\n1: 1 2\n2: (1 2)\n3:\n1: 2: (2 1)\n2 : 1 : 1 2'],
  ['free spacing', '\n0 \r\n3 2\r\n\r\n01\t1 2 \r\n2( 1  2 )\r\n3\r\n1 2(2 1)\r\n2 1 (1)(2)\r\n\r\n'],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
])('it may have %s', async (_, content) => expect((await readFiles({ m: content })).draft).toEqual(DRAFT));

test.each([
  ['0\n1', '2:1', 'the number of hospitals comes next, but the file ends'],
  ['0\n1\n1 1 1', '3:1', 'the number of hospitals comes next, not 1 1 1'],
  ['0\n2\n1\n1 1\n1 1 1', '2:1', '2 residents and 1 hospital, each with a line, but 2 lines follow'],
  ['0\n1\n1\n1 (1\n1 1 1', '4:3', 'not closed'],
  ['0\n1\n1\n1 ((1))\n1 1 1', '4:4', 'cannot hold another tie'],
  ['0\n1\n1\n1 1)\n1 1 1', '4:4', 'closes no tie'],
  ['0\n1\n1\n1 1 ()\n1 1 1', '4:5', 'is empty'],
  ['0\n1\n1\n1 1,2\n1 1 1', '4:3', 'number of a hospital, not 1,2'],
  ['0\n1\n1\n1 1\n1', '5:1', 'h1 needs its number of positions'],
  ['0\n1\n1\n1 1\n1 (1)', '5:3', 'positions must be a whole number'],
  ['0\n1\n1\n1 1\n1: 1: (1 9)', '5:10', 'r9'],
  ['0\n1\n1\n1 (1 1)\n1 1 1', '4:6', 'r1 ranks h1 twice'],
  ['0\n2\n0\n1\n 1', '5:2', 'r1 is declared twice'],
])('%j is refused at %s', async (text, place, cause) => {
  const { errors } = await readFiles({ m: text });
  expect(errors).toEqual([expect.stringContaining(cause)]);
  expect(errors[0]).toContain(`m:${place}: error`);
});

test('any market of singles is read with its ties', () => {
  const folder = folderWith();
  const idsOf = ({ ranks, tiers }) =>
    [...new Set(tiers ?? ranks.keys())]
      .map((number) => ranks.filter((_, entry) => (tiers?.[entry] ?? entry) === number))
      .map((tier) => `(${tier.map((name) => name.slice(1)).join(' ')})`)
      .join(' ');
  const check = async ({ market }) => {
    const renamed = JSON.stringify(toDraft({ market, matchings: [] }, true)).replace(/"s(?=\d)/g, '"r');
    const { jobs, applicants } = JSON.parse(renamed);
    const lines = [
      ...[0, applicants.length, jobs.length],
      ...applicants.map((each) => `${each.name.slice(1)} ${idsOf(each)}`),
      ...jobs.map((each) => `${each.name.slice(1)} ${each.positions} ${idsOf(each)}`),
    ];
    const expected = toDraft({ market: caseOf({ jobs, applicants, matchings: [] }).market, matchings: [] });
    expect((await readFiles({ m: lines.join('\n') }, {}, folder)).draft).toEqual(expected);
  };
  return forSmallMarkets(200, check, { tied: true, couples: [0, 0], singles: [0, 5] });
});
