import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';

const JOBS = [...'ABCDEFGH'];
const MARKET = [
  ...JOBS.map((job) => `job ${job}: ${job.toLowerCase()} > Ada > Ben\nsingle ${job.toLowerCase()}: ${job}`),
  `couple c1 (Ada, Ben): ${JOBS.flatMap((one) => JOBS.map((other) => `(${one}, ${other})`)).join(' > ')}`,
].join('\n');
const ADA = ['explain', 'm.match', '--who', 'Ada', '--private'];

test("a couple's letter sums up the end of a long list, and its JSON has every reason", () => {
  const { run, json } = folderWith({ 'm.match': MARKET });
  const { stdout } = run(...ADA);
  expect(stdout.match(/^ {2}\d+\w\w choice/gm)).toHaveLength(8);
  expect(stdout).toContain(
    'That leaves 56 more choices, from your 9th to your 64th. For 7 of them, there were not enough places to fill. For 49 of them, a place could not be offered.',
  );
  expect(run(...ADA, '--say-unranked').stdout).toMatch(
    /For 49 of them, there was no room .* For 7 of them, there were not enough/,
  );
  expect(json(...ADA).explanations[0].reasons).toHaveLength(64);
});

test('a choice that blocks is not lost in the summary', () => {
  const rows = JOBS.slice(0, 6).map((job) => `${job.toLowerCase()},${job}`);
  const { run } = folderWith({ 'm.match': MARKET, 'r.csv': ['person,job', ...rows].join('\n') });
  expect(run(...ADA, '--matching', 'r.csv').stdout).toContain(
    'no reason why you did not get these: 56th and 63rd. Please ask',
  );
});

test('letters and rosters have their name in a head that is printed on every sheet', () => {
  const { run } = folderWith({ 'm.match': MARKET });
  const heads = (...args) =>
    [...run(...args, '--format', 'html').stdout.matchAll(/<thead>(.*?)<\/thead>/g)].map(([, head]) =>
      head.replace(/<.*?>/g, ''),
    );
  expect(heads(...ADA)).toEqual(['For Ada']);
  expect(heads('explain', 'm.match', '--rosters')).toEqual(JOBS.map((job) => `For ${job}`));
});
