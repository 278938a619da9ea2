// A planted fault must come out of a property test as a small market.
import { expect, test } from 'vitest';
import { judge } from '../../src/model/market/stability';
import { runPi } from '../../src/paper/algorithms/pi';
import { forSmallMarkets, marketOf } from '../support/markets';

const CROWDED = { singles: [0, 8], couples: [0, 4], jobs: [1, 6], positions: [1, 2, 3] };

async function failureOf(check, shape) {
  const error = await forSmallMarkets(2000, check, shape).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  const text = error.message.slice(error.message.indexOf('\n\n') + 2);
  return { text, market: marketOf(text), cause: error.cause };
}

test('an algorithm that gives every job one position fails on two people and a job with two', async () => {
  const check = ({ market }) => {
    const { matching } = runPi({ ...market, positions: market.positions.map(() => 1) });
    expect(judge(market, matching).verdict).toBe('stable');
  };
  const { text, market, cause } = await failureOf(check, { ...CROWDED, couples: [0, 0] });
  expect(text).toMatch(/^job (h\d) positions 2: s\d > s\d\n\nsingle s\d: \1\nsingle s\d: \1\n$/);
  expect(cause).toMatchObject({ actual: 'unstable', expected: 'stable' });
  expect(() => check({ market })).toThrow();
});

test('the false claim that the PI-Algorithm always ends stable fails on a few people', async () => {
  const check = ({ market }) => expect(judge(market, runPi(market).matching).verdict).toBe('stable');
  const { market } = await failureOf(check, CROWDED);
  expect(market.personNames.length).toBeLessThanOrEqual(4);
  expect(market.jobNames.length).toBeLessThanOrEqual(3);
  expect(() => check({ market })).toThrow();
});

test('shrinking keeps to the shape, and gives the check the same random numbers', async () => {
  const drawn = new Set();
  const check = ({ random }) => {
    drawn.add(random.fraction());
    throw new Error('always');
  };
  const { text } = await failureOf(check, { singles: [2, 5], couples: [1, 3], jobs: [3, 5], positions: [2, 4] });
  const lines = text
    .replace(/\d(?!:)|(?<=s)\d/g, '')
    .split('\n')
    .filter(Boolean);
  expect(lines.sort()).toEqual(['couple c (a, b):', ...Array(3).fill('job h positions 2:'), 'single s:', 'single s:']);
  expect(drawn.size).toBe(1);
});
