import { expect, test } from 'vitest';
import { parseDocument } from '../../src/language/document';
import { applyChange } from '../../src/language/edits/apply-change';
import { editedText } from '../../src/language/edits/edit';
import { formatMatchText } from '../../src/language/format';
import { loadMatchText } from '../../src/language/load';
import { parseSlice } from '../../src/language/lower';
import { readPlainSlice } from '../../src/language/plain';
import { printMarket } from '../../src/language/print';
import { Findings } from '../../src/model/input/findings';
import { warnOfRules } from '../../src/model/input/rule-warnings';
import { toDraft } from '../../src/model/input/to-draft';
import { warnOfLists } from '../../src/model/input/warnings';
import { contractsOf, optionsOf } from '../../src/model/market/market';
import { hasTies, inWrittenOrder, jobsUnderStar } from '../../src/model/market/ranks';
import { FREE, hasRules } from '../../src/model/market/rules';
import { withDrawnRules } from '../support/drawn-rules';
import { forSmallMarkets } from '../support/markets';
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

const BASE = 'job h positions 2: *\njob k: s\nsingle s: h > k\nsingle t: h\ncouple c (a, b):\n';

function errorsOf(text) {
  try {
    load(`${text}\n${BASE}`);
    return [];
  } catch (error) {
    return error.problems.map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
  }
}

test.each([
  ['group g (h, hh)', '1:13 unknown-name there is no job named hh'],
  ['group g (h, h)', '1:13 invalid-rule group g has h twice'],
  ['group g (h) group g (k)', '1:19 duplicate-name group g is declared twice'],
  ['group g (k): s', '3:5 invalid-rule group g ranks for k, so'],
  ['group g (h): s group f (h): t', '1:25 invalid-rule groups g and f both rank for h'],
  ['group g (h): s > s', '1:18 duplicate-rank'],
  ['group g (h): c', '1:14 wrong-kind'],
  ['group g (h) positions 3..2', '1:23 invalid-positions g has a minimum of 3, which is above its 2 positions'],
  ['job l positions 0 or 3..2:', '1:17 invalid-positions l has a minimum of 3'],
  ['job l positions 1 or 3:', '1:17 invalid-positions only 0 comes before or'],
  ['job l positions 2-4:', '1:17 invalid-positions a minimum is written with two dots, like positions 2..4'],
  ['job l positions 2..:', '1:17 invalid-positions a job needs the most'],
  ['job l positions 2 .. 4:', '1:19 syntax-error a size is written like'],
  ['job l: s except (t)', '1:10 invalid-rule except only follows the *'],
  ['job l: except (t)', 'except only follows the *'],
  ['job l: s > except (t)', 'except only follows the *'],
  ['job l: * except t', '1:17 syntax-error except takes names in brackets'],
  ['job l: * except (s t)', '1:20 syntax-error except takes names in brackets'],
  ['job l: * except (zz)', '1:18 unknown-name'],
  ['job l: s > * except (s)', '1:22 invalid-rule s is both ranked and excepted'],
  ['job l: * except (s, s)', '1:21 invalid-rule s is excepted twice'],
  ['single u = zz:', '1:12 unknown-name there is no job named zz'],
  ['single u = none:', "1:12 syntax-error a single's fixed place is one job"],
  ['single u = h', "syntax-error a single's fixed place is one job"],
  ['couple d (x, y) = h:', "1:19 syntax-error a couple's fixed places are a pair"],
  ['group g: s', 'a group is declared with its jobs'],
  ['job l: s\ngroup g positions 2', '2:1 syntax-error a group is declared with its jobs'],
  ['job l:\ngroup g positions 2', '2:7 syntax-error a group is declared with its jobs'],
  ['group g (h)\nsingel u: h', '2:1 syntax-error a declaration starts with'],
])('%j has one error', (text, error) => {
  expect(errorsOf(text)).toEqual([expect.stringContaining(error)]);
});

test.each([
  ['job l positions 2..3: *\nsingle u: l\nsingle v = h: l', ['unmet-minimum l needs 2 people, and only 1 can get it']],
  ['job l positions 2..3: *\nsingle u: l\nsingle v = l:', []],
  ['job l positions 0 or 2: *', ['unmet-minimum l needs 2 people to run, and no one can get it']],
  ['group g (h, k) positions 3..3', ['unmet-minimum g needs 3 people, and only 2 can get it']],
  ['group g (k) positions 2..', ['unmet-minimum g needs 2 people, and its jobs have 1 position']],
  [
    'job l positions 1..1: u\nsingle u: l\ngroup g (l) positions 0',
    ['unmet-minimum g has 0 positions, and the minimums of its jobs need 1'],
  ],
  ['couple d (x, y) = (k, k): (k, k)', ['too-many-fixed k has 1 position, and 2 people are fixed there: x and y']],
  ['couple d (x, y) = (h, k):\ngroup g (h, k) positions 1', ['too-many-fixed g has 1 position']],
  ['job l: *\ngroup g (h, l) positions 2', ['bare-cap g has no list']],
  ['job l: *\ngroup g (h, l) positions 2: *', []],
  ['group g (h, k) positions 2', []],
  ['group g (h): a > *', ['unreturned-rank a ranks no job of g']],
])('warnings of %j', (text, warnings) => {
  const [{ market }, findings] = [load(`${BASE}${text}`), new Findings()];
  warnOfLists(market, findings);
  warnOfRules(market, findings);
  expect(findings.list().map(({ code, message }) => `${code} ${message}`)).toEqual(
    warnings.map((each) => expect.stringContaining(each)),
  );
});

const changed = (text, change) => editedText(text, applyChange(parseDocument(text), change));

test.each([
  [{ job: 'Bees', positions: 5 }, '2..4', '2..5'],
  [{ job: 'North', positions: 3 }, '0 or 2', '0 or 2..3'],
  [{ group: 'Coast', positions: 4 }, '1..3', '1..4'],
  [{ group: 'Elmford', positions: 4 }, 'Maps)', 'Maps) positions 4'],
])('setting %j keeps the minimum', (change, before, after) => {
  expect(changed(TEXT, { kind: 'set-positions', ...change })).toBe(TEXT.replace(before, after));
});

test('a withdrawal leaves the formatted market without them, in its rules too', () =>
  forSmallMarkets(
    150,
    ({ draft: plain, random }) => {
      const draft = withDrawnRules(plain, random);
      const [side, { name, members = [], jobs: ofGroup = [name] }] = random.shuffle(
        Object.entries({ job: draft.jobs, group: draft.groups ?? [], applicant: draft.applicants }).flatMap(
          ([each, all]) => all.map((one) => [each, one]),
        ),
      )[0];
      const gone = side === 'applicant' ? [name, ...members] : ofGroup;
      const stays = (entry) => ![entry].flat().some((each) => gone.includes(each));
      const left = ({ ranks, tiers, except, fixed, ...rest }) => ({
        ...rest,
        ranks: ranks.filter(stays),
        tiers: tiers?.filter((_, entry) => stays(ranks[entry])),
        except: except?.filter(stays),
        fixed: stays(fixed) ? fixed : undefined,
      });
      const expected = {
        jobs: draft.jobs.filter((job) => stays(job.name)).map(left),
        groups: draft.groups
          ?.filter((group) => side !== 'group' || group.name !== name)
          .map((group) => ({ ...group, jobs: group.jobs.filter(stays), list: group.list && left(group.list) })),
        commonOrder: draft.commonOrder && left(draft.commonOrder),
        applicants: draft.applicants.filter((each) => stays(each.name)).map(left),
        matchings: [],
      };
      const text = printMarket(draft);
      expect(formatMatchText('a.match', text)).toBe(text);
      for (const { text: slice } of parseDocument(text).slices)
        expect(contentOf(readPlainSlice(slice))).toEqual(contentOf(parseSlice(slice)));
      expect(printMarket(parseDocument(changed(text, { kind: 'withdraw', side, name })).draft)).toBe(
        printMarket(expected),
      );
    },
    { tied: true },
  ));

test('a partner who is left alone keeps a fixed place', () => {
  expect(changed(TEXT, { kind: 'withdraw', side: 'applicant', name: 'Eli' })).toContain('single Dee = North: Kiln\n');
});

test('many jobs of a group are wrapped', () => {
  const jobs = Array.from({ length: 40 }, (_, job) => `job-${job}`);
  const text = printMarket({
    jobs: [],
    groups: [{ name: 'g', jobs, list: { ranks: [], open: true, except: jobs } }],
    applicants: [],
    matchings: [],
  });
  expect(Math.max(...text.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(100);
  expect(formatMatchText('a.match', text.replaceAll(/\s+/g, ' '))).toBe(text);
});
