// Taking an offer of extra positions, ruling jobs out, and what is left when a search is cut short.
import { expect, test, vi } from 'vitest';
import { findStable } from '../../src/app/tasks/find-stable';
import { STOPS } from '../../src/app/tasks/run-task';
import { withStability } from '../../src/model/market/market';
import { placedCount } from '../../src/model/market/stability';
import { generateMarket, RESIDENCY } from '../../src/paper/experiments/generate';
import { quickSearch } from '../../src/solve/overflow/search';
import { Encoding } from '../../src/solve/sat/encoding';
import { Solver } from '../../src/solve/sat/solver';
import { folderWith } from '../support/cli';
import { faultText } from '../support/faults';
import { marketOf } from '../support/markets';
import { threadsHere } from '../support/solving';

const NONE_STABLE =
  'job "Dr $X\'s": a > s\njob "Room 2": s > b\ncouple c (a, b): ("Dr $X\'s", "Room 2")\nsingle s: "Dr $X\'s" > "Room 2"\n';

test.each([[[]], [['--fixed-positions', 'Room 2']]])('the offer prints a command that gives it: %j', (flags) => {
  const { run, shell, json } = folderWith({ 'my market.match': NONE_STABLE });
  const [, command] = /To get it: (.*)/.exec(run('solve', 'my market.match', '--time-limit', '9', ...flags).stdout);
  const { extraPositions } = json('solve', 'my market.match', ...flags).repair;
  expect(JSON.parse(shell(`${command} --json`).stdout)).toMatchObject({ verdict: 'stable', extraPositions });
});

test('a position may be added twice, and not at an unknown job', () => {
  const { run, json } = folderWith({ 'm.match': NONE_STABLE });
  const twice = ['--add-position', 'Room 2', '--add-position', 'Room 2'];
  expect(json('solve', 'm.match', ...twice).record.extraPositions).toEqual({ 'Room 2': 2 });
  expect(run('solve', 'm.match', '--add-position', 'Room 3').status).toBe(2);
});

test('the positions of a hard offer give a stable matching again', async () => {
  const market = generateMarket({ ...RESIDENCY, people: 400, coupleShare: 1 }, 2);
  const { extra } = await findStable(market, { extraPositions: true }, { threads: threadsHere });
  expect(extra.length).toBeGreaterThan(0);
  const again = await findStable(market, { agreed: extra, endsByItself: true }, { threads: threadsHere });
  expect([again.judgement.verdict, again.extra]).toEqual(['stable', extra]);
});

test('"fewest" names the jobs that were ruled out, and so does the record', () => {
  const { run, json } = folderWith({ 'm.match': faultText('ruled-out.match') });
  const flags = ['--extra-positions', '--fixed-positions', 'South'];
  expect(run('solve', 'm.match', ...flags).stdout).toContain('With South ruled out, no smaller addition works.');
  expect(json('solve', 'm.match', ...flags).record.ruledOut).toEqual(['South']);
});

test('ruling one job out leaves the rest of the offer as it was', async () => {
  const circle = (n) =>
    `job h${n}: a${n} > s${n}  job k${n}: s${n} > b${n}  couple c${n} (a${n}, b${n}): (h${n}, k${n})  single s${n}: h${n} > k${n}\n`;
  const market = marketOf([...Array(12).keys()].map(circle).join(''));
  const offer = (fixedJobs) => findStable(market, { extraPositions: true, fixedJobs }, { threads: threadsHere });
  const { extra } = await offer([]);
  for (const [job] of extra.slice(0, 3))
    expect((await offer([job])).extra).toEqual(expect.arrayContaining(extra.filter(([each]) => each !== job)));
});

test('no more positions are tried than a job could fill', async () => {
  const tried = vi.spyOn(Encoding.prototype, 'forbidBlocking');
  const market = marketOf(faultText('all-jobs-fixed.match'));
  const { result } = await findStable(market, { fixedJobs: [0, 1] }, { threads: threadsHere });
  expect([result.kind, result.repair, tried.mock.calls.length < 10]).toEqual(['none', undefined, true]);
  tried.mockRestore();
});

test('a search that is cancelled after its first repair keeps most of it', async () => {
  const market = generateMarket({ ...RESIDENCY, people: 1000, coupleShare: 1 }, 1);
  const repair = { ...quickSearch(market, Infinity).repair(), isFewest: false };
  const cancelling = new AbortController();
  const start = (_, { onMessage }) => {
    setImmediate(() => (onMessage({ partial: { kind: 'undecided', exists: null, repair } }), cancelling.abort()));
    return () => {};
  };
  const { judgement } = await findStable(market, {}, { threads: { start }, signal: cancelling.signal });
  expect(placedCount(judgement)).toBeGreaterThan(0.95 * repair.matching.filter((job) => job >= 0).length);
  expect(judgement.blocking.length).toBeLessThan(100);
});

test('couples who all ask for one job twice end with few coalitions', async () => {
  const market = withStability(marketOf(faultText('one-job-twice.match')), 'mm');
  const { judgement } = await findStable(market, { endsByItself: true }, { threads: threadsHere });
  expect(judgement.blocking.length).toBeLessThanOrEqual(18);
});

test('a search says that it ran out of steps or of memory, if it did', async () => {
  const solving = vi.spyOn(Solver.prototype, 'solveWithin');
  const market = generateMarket({ ...RESIDENCY, people: 400, coupleShare: 1 }, 2);
  solving.mockImplementation(() => {
    throw new WebAssembly.RuntimeError('Aborted(undefined). Build with -sASSERTIONS for more info.');
  });
  const { result } = await findStable(market, { extraPositions: true }, { threads: threadsHere });
  expect(STOPS[result.stop]).toBe('the memory ran out');
  solving.mockImplementation(() => undefined);
  const fixedJobs = [...market.jobNames.keys()];
  const { stopped } = await findStable(market, { extraPositions: true, fixedJobs }, { threads: threadsHere });
  expect(stopped).toContain('steps');
  solving.mockRestore();
});
