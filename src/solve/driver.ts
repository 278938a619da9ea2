import { areFixedTooMany } from '../model/market/fixed';
import { atMost, charge, stopOf, type Budget, type Stop } from './budget';
import { Gate } from './gate';
import type { Method, Search } from './method';
import { presented } from './presenting';
import type { PresentedProblem, SearchProblem } from './problem';
import { QUESTIONS, type Question } from './questions';
import { everyoneContent } from './reduction/domain';
import { reduced, type Reduced } from './sat/search';
import type { SearchListener, SearchResult } from './search-result';

// The one driver: it takes up each open question, and lets the methods that handle it take turns.

export async function solve(given: SearchProblem, listen: SearchListener): Promise<SearchResult> {
  const { problem, restored } = presented(given);
  const budget = atMost({ deadline: given.deadline }, given.mostEffort ?? Infinity);
  return restored(await solveWithin(budget, problem, (message, soFar) => listen(message, soFar && restored(soFar))));
}

async function solveWithin(whole: Budget, problem: PresentedProblem, listen?: SearchListener): Promise<SearchResult> {
  const { market, start } = problem;
  let question = QUESTIONS[0];
  const gate: Gate = new Gate(problem, () => listen?.(question.progress(gate), gate.result));
  // With extra positions there is an answer however short the time is.
  const stop = problem.extraPositions ? undefined : charge(whole);
  if (stop) return { ...gate.result, stop };
  if (problem.whole && areFixedTooMany(problem.whole)) gate.learn({ isRefuted: true, breaksRules: true });
  else if (start) gate.offer(start);
  let remainder: Reduced | undefined;
  const reduce = (): Reduced => (remainder ??= reduced(market, everyoneContent(market), { deadline: Infinity }));
  for (question of QUESTIONS) {
    if (!question.isOpen(gate, problem)) continue;
    listen?.(question.progress(gate));
    const budget = question.budget(whole, problem);
    const stop = await takeTurns(question, { problem, market, gate, budget, reduced: reduce, solveWithin });
    if (question.reportsStop) gate.learn({ stop });
  }
  return gate.result;
}

/** Says why the question is still open, if it is. */
async function takeTurns({ methods, isOpen }: Question, search: Search): Promise<Stop | undefined> {
  const runs = new Map(methods.map((method) => [stepsOf(method, search), method]));
  let stop: Stop = 'effort';
  try {
    for (let isLast = false; !isLast; isLast ||= runs.size === 0 || charge(search.budget) !== undefined) {
      isLast = [...runs.values()].every(({ followsOthers }) => followsOthers);
      for (const run of runs.keys()) {
        const failure = await stopOf(async () => (await run.next()).done && runs.delete(run));
        if (!isOpen(search.gate, search.problem)) return undefined;
        if (failure) runs.delete(run);
        stop = failure ?? stop;
      }
    }
    return charge(search.budget) ?? stop;
  } finally {
    // A method may hold a solver's memory.
    for (const run of runs.keys()) await run.return();
  }
}

async function* stepsOf({ handles, steps }: Method, search: Search): AsyncGenerator<void, void> {
  const taken = (handles?.(search) ?? true) ? await steps(search) : undefined;
  if (taken) yield* taken;
}
