// The entry point of a web worker. It leaves other messages than a task's to whatever is bundled with it.
import { performTask, type Order } from '../../app/tasks/tasks';
import { useSolverBytes } from './solver';
import type { TaskSetup } from './threads';

addEventListener('message', ({ data: { solver, taskPort } }: MessageEvent<Partial<TaskSetup>>) => {
  if (!solver || !taskPort) return;
  useSolverBytes(solver);
  // A mere rejection would never reach the worker's owner.
  taskPort.onmessage = ({ data }: MessageEvent<Order>) =>
    void performTask(data, (message) => taskPort.postMessage(message)).catch(reportError);
  taskPort.onmessageerror = () => reportError(new RangeError('out of memory'));
});
