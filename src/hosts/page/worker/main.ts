// The entry point of the page's workers. One that is given the parts of a worker keeps a market; any other does a task.
import '../../browser/worker';
import { Refusal } from '../../../app/operations/refusal';
import type { Solved } from '../../../app/operations/solve';
import type { Work } from '../../../app/tasks/work';
import { MarketError } from '../../../model/input/problems';
import { browserThreads, Workers } from '../../browser/threads';
import type { CallEnd, CallName, CallRequest, CallResult, FromKeeper, ToKeeper } from '../calls';
import { kindOf } from './file-kinds';
import { readKept, type KeptMarket } from './reading';
import { foundOf, search } from './searching';
import { write } from './writing';

let workers: Workers;
let kept: KeptMarket;
const results: Solved[] = [];
const running = new Map<number, AbortController>();

const CALLS: { [Name in CallName]: (request: CallRequest<Name>, work: Work) => Promise<CallResult<Name>> } = {
  kindsOf: (files) => Promise.all(files.map(kindOf)),
  async read(request, { report }) {
    const { market, ...read } = await readKept(request, report);
    if (!market) return read;
    kept = market;
    workers.prepare();
    return read;
  },
  async solve(request, work) {
    const result = await search(kept, request, work);
    workers.prepare();
    return foundOf(results.push(result) - 1, request, result, kept.title);
  },
  write: ({ id, what }) => write(kept, results[id], what),
};

async function answer(call: number, name: CallName, request: unknown): Promise<CallEnd<unknown>> {
  const controller = new AbortController();
  running.set(call, controller);
  const report = (progress: string): void => postMessage({ call, progress } satisfies FromKeeper);
  try {
    const work = { threads: browserThreads(workers), signal: controller.signal, report };
    return { result: await CALLS[name](request as never, work) };
  } catch (error) {
    if (error instanceof MarketError) return { obstacle: error.message };
    if (error instanceof Refusal) return { obstacle: error.sentence };
    console.error(error);
    return { obstacle: `This is a fault in Matchwright, not in your files: ${String(error)}` };
  } finally {
    running.delete(call);
  }
}

addEventListener('message', ({ data }: MessageEvent<ToKeeper>) => {
  if ('parts' in data) workers = new Workers(data.parts);
  else if ('cancel' in data) running.get(data.cancel)?.abort();
  else if ('call' in data)
    answer(data.call, data.name, data.request)
      .then((end) => postMessage({ call: data.call, ...end } satisfies FromKeeper))
      .catch(reportError);
});
