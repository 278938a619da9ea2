// The entry point of a web worker. It leaves other messages than orders to whatever is bundled with it.
import { performTask } from '../../app/tasks/tasks';
import { useSolverBytes } from './solver';
import type { WorkerOrder } from './threads';

addEventListener('message', ({ data: { order, solver } }: MessageEvent<Partial<WorkerOrder>>) => {
  if (!order || !solver) return;
  useSolverBytes(solver);
  // A mere rejection would never reach the worker's owner.
  performTask(order, (message) => postMessage(message)).catch(reportError);
});
