import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { writeMarket } from '../../src/formats/write';
import { readMarket } from '../../src/import/read';
import { fingerprintOf } from '../../src/model/record/fingerprint';
import { caseOf, forSmallMarkets, marketOf } from '../support/markets';
import { standing } from '../support/naive';

const fingerprint = (text) => fingerprintOf(marketOf(text));

// Stored results hold fingerprints. If one of these two tests fails, change the code and leave the pin as it is.
test('the fingerprint hashes these very bytes', () => {
  const text = 'job h positions 200: c > b ~ a\njob g: *\ncouple (b, a): (h, none) > (g, h)\nsingle c: h > *';
  const [g, h, couple, single] = [
    [1, 2, 4, 7],
    [0xc8, 1, 3, 6, 2, 5],
    [3, 2, 4, 14, 2],
    [1, 1, 4],
  ];
  const hash = createHash('sha256').update('[["g","h"],["a","b","c"]]');
  const hex = hash.update(Uint8Array.from([...g, ...h, ...couple, ...single])).digest('hex');
  expect(fingerprint(text.replace('couple', 'couple pair')).replaceAll('-', '')).toBe(hex.slice(0, 32));
});

test('the fingerprint of a market never changes', () => {
  const text = `job "Zoë's lab" positions 2: Ada > "李" ~ Cy
    job South positions 0: Cy > *
    job East positions 4: *
    job *: "李" > Ada ~ Cy
    single Ada: "Zoë's lab" ~ South > *
    couple c ("李", Cy): ("Zoë's lab", South) ~ (South, none) > (East, East)`;
  expect(fingerprint(text)).toBe('e00a0970-05c2efb5-ac65a62a-ec50f441');
});

test('comments, the order of declarations, partners and ties, and how a list is written do not count', () => {
  expect(fingerprint('job h: a ~ b > s\njob g: s\ncouple c (a, b): (h, none)\nsingle s: *')).toBe(
    fingerprint('// Mine\nsingle s: g ~ h\ncouple we (b, a): (none, h)\njob g: *\njob h positions 1: b ~ a > *'),
  );
});

test.each(['match', 'json', 'csv', 'xlsx'])('a market has the same fingerprint in %s', (format) =>
  forSmallMarkets(
    40,
    async ({ market }) => {
      if (market.personNames.length === 0) return;
      const files = await writeMarket(`market.${format}`, { market, matchings: [] }, format);
      expect(fingerprintOf((await readMarket(files, { note() {} })).market)).toBe(fingerprintOf(market));
    },
    { tied: true },
  ),
);

test('two markets have the same fingerprint just when their lists mean the same', async () => {
  const meaning = ({ jobs, applicants }) =>
    JSON.stringify([
      [...jobs.values()].map((job) => [job.name, job.positions, job.ranks.map((p, at) => [p, job.tiers[at]]).sort()]),
      applicants.map((each) => [each.people, each.options.map((jobs) => [jobs, standing(each, jobs)]).sort()]).sort(),
    ]);
  const [byMeaning, byFingerprint] = [new Map(), new Map()];
  const check = ({ draft }) => {
    const { market, naive } = caseOf(draft);
    const [meant, found] = [meaning(naive), fingerprintOf(market)];
    expect([byMeaning.get(meant) ?? found, byFingerprint.get(found) ?? meant]).toEqual([found, meant]);
    byMeaning.set(meant, found);
    byFingerprint.set(found, meant);
  };
  await forSmallMarkets(3000, check, { tied: true, singles: [0, 2], couples: [0, 1], jobs: [1, 2] });
  expect(byMeaning.size).toBeGreaterThan(500);
  expect(byMeaning.size).toBeLessThan(2500);
});
