import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import schema from '../../schemas/market.schema.json';
import { MARKET_FORMATS } from '../../src/formats/write';
import { loadDraft } from '../../src/input/loaded-market';
import { matchingDraft, toDraft } from '../../src/input/to-draft';
import { folderWith } from '../support/cli';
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

test('the schema is valid, and describes what is written', () => {
  const validate = new Ajv({ strictTypes: false }).compile(schema);
  return forSmallMarkets(50, async (small) => {
    const [text] = await marketContents(withAwkwardNames(small), 'json');
    expect(validate(JSON.parse(text))).toBe(true);
  });
});

// The fixture stands for what users have stored. Never write it again.
test('a JSON market of version 1 opens whole', async () => {
  const stored = await readFiles({ 'm.json': readFileSync(join(root, 'test/fixtures/version-1.market.json')) });
  const text =
    'job h1 positions 2: s1 > José  single José: h1  couple c1 (s1, s2): (h1, none)  matching proposal { José = h1 }';
  expect(stored.draft ?? stored.errors).toEqual((await readFiles({ 'm.match': text })).draft);
});
