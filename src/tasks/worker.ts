import { parentPort } from 'node:worker_threads';
import { type Post, type TaskName, TASKS } from './tasks';

const post: Post<unknown> = (message, partial) => parentPort?.postMessage({ message, partial });

parentPort?.once('message', ({ name, request }: { name: TaskName; request: never }) => {
  // A rejection ends the thread with an error, which `runTask` reports.
  void (async () => parentPort?.postMessage({ result: await TASKS[name](request, post) }))();
});
