import { parentPort, workerData } from 'node:worker_threads';
import { type Post, type TaskName, TASKS } from './tasks';

const { name, request } = workerData as { name: TaskName; request: never };
const post: Post<unknown> = (message, partial) => parentPort?.postMessage({ message, partial });

// A rejection ends the thread with an error, which `runTask` reports.
void (async () => parentPort?.postMessage({ result: await TASKS[name](request, post) }))();
