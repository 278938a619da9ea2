// What release 0.1.0 wrote opens whole. The fixtures are its bytes: never write them again with a later build.
import { expect, test } from 'vitest';
import { root } from '../../scripts/project.mjs';
import { observeCommand, readFixture } from './observe.mjs';

const { jobs, applicants, matchings } = JSON.parse(readFixture('odd.json'));

test.each([
  'formatted.match',
  'odd.match',
  'odd.json',
  'odd.smp',
  'odd.xlsx',
  'odd-long.xlsx',
  'odd-applicants.csv odd-jobs.csv',
  'odd-applicants.tsv odd-jobs.tsv',
  'odd-long-applicants.csv odd-long-jobs.csv',
])('%s keeps every name, list and matching', (files) => {
  const { status, json } = observeCommand(root, `convert ${files} --to json`);
  expect(status).toBe(0);
  expect([json.jobs, json.applicants, json.matchings]).toEqual([jobs, applicants, matchings]);
});
