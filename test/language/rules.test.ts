import { expect, test } from 'vitest';
import { formatMatchText } from '../../src/language/format';
import { loadMatchText } from '../../src/language/load';
import { parseSlice } from '../../src/language/lower';
import { readPlainSlice } from '../../src/language/plain';
import { printMarket } from '../../src/language/print';
import { toDraft } from '../../src/model/input/to-draft';
import { contractsOf, optionsOf } from '../../src/model/market/market';
import { hasTies, inWrittenOrder, jobsUnderStar } from '../../src/model/market/ranks';
import { FREE, hasRules } from '../../src/model/market/rules';
import { contentOf } from './content';

const TEXT = `job Kiln positions 2: *
job Bees positions 2..4: * except (Ben)
job Maps positions 0 or 3..5: * except (Cy)
job North positions 0 or 2: Ben > Ada
job South positions 2: Ada > Ben

group Quill (Kiln, Bees) positions 4: Ada > Ben > * except (Eli)
group Coast (North, South) positions 1..3
group Elmford (North, Maps)

single Ada = Kiln: Bees > Kiln
single Ben: North > Bees > Kiln
single Cy: Kiln > * except (South)
couple c (Dee, Eli) = (North, none): (Kiln, Kiln)
`;
const load = (text) => loadMatchText('a.match', text);

test('rules are read, printed and formatted as they were written', () => {
  const { market } = load(TEXT);
  const listOf = (job) =>
    contractsOf(market, job).map(
      (each) => `${market.personNames[market.contractPerson[each]]} ${market.rules.groupRanks[each]}`,
    );
  expect([listOf(0), listOf(1), listOf(2)]).toEqual([['Ada 1', 'Ben 2', 'Cy 3', 'Dee 3'], ['Ada 1', 'Cy 3'], []]);
  expect(optionsOf(market, 2).map((option) => market.optionJobs[2 * option])).toEqual([0, 1]);
  expect(jobsUnderStar(market, 2)).toBe(3);
  expect([...market.rules.minimums]).toEqual([0, 2, 3, 2, 0]);
  expect([...market.rules.mayClose]).toEqual([0, 0, 1, 1, 0]);
  expect([...market.rules.fixedJobs]).toEqual([0, FREE, FREE, 3, -1]);
  expect(printMarket(toDraft(load(TEXT)))).toBe(TEXT);
  expect(formatMatchText('a.match', TEXT)).toBe(TEXT);
});

test.each(TEXT.split('\n').filter(Boolean))('the plain reader agrees on %s', (line) => {
  expect(contentOf(readPlainSlice(line))).toEqual(contentOf(parseSlice(line)));
});

test('group, or and except are still names', () => {
  const { market } = load(
    'job group positions 2: or > except\njob or: *\nsingle or:\ngroup\ncouple group (except, x): (group, or)\nmatching group { or = group\ngroup = (group, or) }',
  );
  expect([market.rules, market.jobNames]).toEqual([undefined, ['group', 'or']]);
});

test('a tie between people at two jobs of a group is a tie', () => {
  const { market } = load('job a: *\njob b: *\ngroup g (a, b) positions 1: x ~ y\nsingle x: a\nsingle y: b');
  expect([market.contractRanks, hasTies(market), hasTies(inWrittenOrder(market))]).toEqual([undefined, true, false]);
});

test('a group that is only a place is no rule', () => {
  expect(hasRules(load('job a: *\ngroup g (a)').market)).toBe(false);
});
