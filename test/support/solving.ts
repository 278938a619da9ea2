// The driver on this thread, with its result in the terms of the public JSON.
import { performTask } from '../../src/app/tasks/tasks';
import { judge } from '../../src/model/market/stability';
import { isOptimal } from '../../src/results/solve-outcome';
import { solve } from '../../src/solve/driver';
import { goalStandings } from '../../src/solve/goals/standing';

function reported(market, goals, result) {
  const { exists, matching, repair, loops, blame } = result;
  const objectives = exists && goals.length > 0 ? goalStandings(judge(market, matching), goals, result.bounds) : [];
  const bounds = result.bounds && exists ? objectives.map(({ bound }) => bound) : undefined;
  return { exists, optimal: isOptimal({ result, objectives }), matching, bounds, repair, loops, blame };
}

export async function solveHere({ objective = [], ...problem }, listen = () => {}) {
  const goals = [objective].flat();
  const result = await solve({ ...problem, goals }, (message, soFar) =>
    listen(message, soFar && reported(problem.market, goals, soFar)),
  );
  return reported(problem.market, goals, result);
}

/** Runs each task on this thread. */
export const threadsHere = {
  count: () => 1,
  start(order, { onMessage, onFailure }) {
    setImmediate(() => performTask(order, onMessage).catch(onFailure));
    return () => {};
  },
};
