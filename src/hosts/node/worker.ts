// The entry point of a worker thread in Node.
import { parentPort } from 'node:worker_threads';
import { performTask, type Order } from '../../app/tasks/tasks';

// A rejection ends the thread with an error, which `runTask` reports.
parentPort?.on('message', (order: Order) => void performTask(order, (message) => parentPort?.postMessage(message)));
