import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import schema from '../../schemas/market.schema.json';
import { MARKET_FORMATS } from '../../src/formats/write';
import { loadDraft } from '../../src/model/input/loaded-market';
import { matchingDraft, toDraft } from '../../src/model/input/to-draft';
import { folderWith } from '../support/cli';
import { withDrawnRules } from '../support/drawn-rules';
import { marketContents, readFiles } from '../support/files';
import { forSmallMarkets, randomMatching, root } from '../support/markets';

const AWKWARD = [
  ...[
    '__proto__',
    'constructor',
    'none',
    'None',
    '999999999',
    "'none",
    '007',
    '7',
    '1e3',
    'job',
    '*',
    'common order',
    '~',
    'name',
    'choice 1',
    '-',
    'n/a',
    'yes',
  ],
  ...[
    '=1+1',
    '+1',
    '@a',
    "'=x",
    "'",
    '"',
    '"a"',
    `'"a"`,
    ' pad ',
    'a,b',
    'a;=b',
    'a, "b"',
    'a\tb',
    'two\nlines',
    '\r',
    '\0',
    '\ud800',
  ],
  ...[
    '_x0041_',
    'Ann',
    'ann',
    'Zoë',
    '李',
    '<b>&amp;',
    '// c',
    '# c',
    'sep=;',
    '\uFEFFx',
    '\uFFFD',
    '\uFFFF',
    '1-2',
    'TRUE',
    'a|b',
  ],
];

function withAwkwardNames({ market, random }) {
  const [jobs, people] = [0, 1].map(() => random.shuffle([...AWKWARD]));
  const personNames = market.personNames.map(() => people.pop());
  const applicantNames = market.applicantNames.map((_, applicant) => {
    const members = personNames.slice(market.memberStart[applicant], market.memberStart[applicant + 1]);
    return members.length === 1 || random.below(2) ? members.join('+') : people.pop();
  });
  const renamed = { ...market, jobNames: market.jobNames.map(() => jobs.pop()), personNames, applicantNames };
  const matchings = jobs
    .slice(0, random.below(3))
    .map((name) => matchingDraft(renamed, randomMatching(market, random), name));
  return loadDraft({ ...toDraft({ market: renamed, matchings: [] }), matchings }, () => ({ file: 'test' }));
}

test.each(MARKET_FORMATS)('nothing is lost in %s', (format) => {
  const folder = folderWith();
  return forSmallMarkets(300, async (small) => {
    const loaded = { ...withAwkwardNames(small), notes: ['matching: ["x"]\njob h:'] };
    const contents = await marketContents(loaded, format, small.random.below(2) === 0);
    const read = await readFiles(
      Object.fromEntries(contents.map((content, index) => [`${index}.${format}`, content])),
      {},
      folder,
    );
    expect(read.errors).toEqual([]);
    expect(read.draft).toEqual(toDraft(loaded));
  });
});

const TIED = { tied: true };
const filesOf = (contents, format) => Object.fromEntries(contents.map((content, at) => [`${at}.${format}`, content]));

/** With a job or person named `*` in every other market. */
function withStarNames(small) {
  const loaded = withAwkwardNames(small);
  const star = (names) => (names.includes('*') || small.random.below(3) > 0 ? undefined : names[0]);
  const { jobNames, personNames, applicantNames } = loaded.market;
  const [job, person] = [star(jobNames), star([...personNames, ...applicantNames])];
  const renamed = (names, former) => names.map((name) => (name === former ? '*' : name));
  const market = {
    ...loaded.market,
    jobNames: renamed(jobNames, job),
    personNames: renamed(personNames, person),
    applicantNames: renamed(applicantNames, person),
  };
  return { ...loaded, market };
}

test.each(['json', 'csv', 'tsv', 'xlsx'])('ties, * and the common order keep their meaning in %s', (format) => {
  const folder = folderWith();
  const check = async (small) => {
    const loaded = withStarNames(small);
    const contents = await marketContents(loaded, format, small.random.below(2) === 0);
    const read = await readFiles(filesOf(contents, format), {}, folder);
    expect(read.errors).toEqual([]);
    expect(toDraft(read.loaded, true)).toEqual(toDraft(loaded, true));
    const { jobNames, personNames } = loaded.market;
    if (format === 'json' || ![...jobNames, ...personNames].includes('*')) expect(read.draft).toEqual(toDraft(loaded));
  };
  return forSmallMarkets(300, check, TIED);
});

test.each(['match', 'json', 'csv', 'xlsx'])('rules are kept in %s', (format) => {
  const folder = folderWith();
  const check = async (small) => {
    const named = withStarNames(small);
    const loaded = loadDraft(withDrawnRules(toDraft(named), small.random), named.locate);
    const contents = await marketContents(loaded, format, small.random.below(2) === 0);
    const read = await readFiles(filesOf(contents, format), {}, folder);
    expect(read.errors).toEqual([]);
    expect(toDraft(read.loaded, true)).toEqual(toDraft(loaded, true));
    const { jobNames, personNames, rules } = loaded.market;
    const isTable = format === 'csv' || format === 'xlsx';
    if (!isTable || ![...jobNames, ...personNames].includes('*')) expect(read.draft).toEqual(toDraft(loaded));
    if (format === 'json') expect(JSON.parse(contents[0]).version === 3).toBe(rules !== undefined);
  };
  return forSmallMarkets(200, check, TIED);
});

test('.smp refuses exactly the markets with a tie, and spells out the others', async () => {
  const [folder, endings] = [folderWith(), new Set()];
  const check = async ({ market }) => {
    const loaded = { market, matchings: [] };
    const draft = toDraft(loaded, true);
    const isTied = [...draft.jobs, ...draft.applicants].some(({ tiers }) => tiers);
    const written = marketContents(loaded, 'smp');
    if (isTied) await expect(written).rejects.toThrow(/has a tie.*--break-ties/);
    else expect((await readFiles(filesOf(await written, 'smp'), {}, folder)).draft).toEqual(draft);
    endings.add(isTied ? 'refused' : market.writtenContracts ? 'spelled out' : 'plain');
  };
  await forSmallMarkets(400, check, { ...TIED, singles: [1, 2], couples: [0, 1] });
  expect(endings.size).toBe(3);
});

test('JSON has version 2 exactly where version 1 cannot hold the market', async () => {
  const [validate, versions] = [new Ajv({ strictTypes: false }).compile(schema), new Set()];
  const check = async ({ market }) => {
    const json = JSON.parse((await marketContents({ market, matchings: [] }, 'json'))[0]);
    expect([validate(json), validate({ ...json, version: 1 })]).toEqual([true, json.version === 1]);
    versions.add(json.version);
  };
  await forSmallMarkets(200, check, { ...TIED, singles: [1, 2], couples: [0, 1] });
  expect(versions.size).toBe(2);
});

test('the schema is valid, and describes what is written', () => {
  const validate = new Ajv({ strictTypes: false }).compile(schema);
  return forSmallMarkets(50, async (small) => {
    const [text] = await marketContents(withAwkwardNames(small), 'json');
    expect(validate(JSON.parse(text))).toBe(true);
  });
});

// These fixtures stand for what users have stored. Never write them again.
test.each([
  ['version-2.market.json'],
  ['tables/tied-wide-applicants.csv', 'tables/tied-wide-jobs.csv'],
  ['tables/tied-long-applicants.csv', 'tables/tied-long-jobs.csv'],
])('%s opens whole', async (...names) => {
  const files = names.map((name) => [name.replace('/', '-'), readFileSync(join(root, 'test/fixtures', name))]);
  const { draft, errors } = await readFiles(Object.fromEntries(files));
  expect(draft ?? errors).toEqual({
    jobs: [
      { name: 'North', positions: 2, ranks: ['Ada', 'Ben', 'Cy'], tiers: [1, 2, 2] },
      { name: 'South', positions: 9, ranks: ['Cy'], open: true },
    ],
    commonOrder: { ranks: ['Ben', 'Ada', 'Cy'], tiers: [1, 1, 2] },
    applicants: [
      { name: 'Ada', ranks: ['North'], open: true },
      {
        name: 'c',
        members: ['Ben', 'Cy'],
        ranks: [
          ['North', 'South'],
          ['North', null],
          ['South', 'South'],
        ],
        tiers: [1, 1, 2],
      },
    ],
    matchings: [],
  });
});

// The fixture stands for what users have stored. Never write it again.
test('a JSON market of version 1 opens whole', async () => {
  const stored = await readFiles({ 'm.json': readFileSync(join(root, 'test/fixtures/version-1.market.json')) });
  const text =
    'job h1 positions 2: s1 > José  single José: h1  couple c1 (s1, s2): (h1, none)  matching proposal { José = h1 }';
  expect(stored.draft ?? stored.errors).toEqual((await readFiles({ 'm.match': text })).draft);
});
