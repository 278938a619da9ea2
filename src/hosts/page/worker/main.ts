// The entry point of the page's workers. One that is lent threads keeps a market; any other does a task.
import '../../browser/worker';
import { compareGoals } from '../../../app/operations/compare-goals';
import { Refusal } from '../../../app/operations/refusal';
import type { Work } from '../../../app/tasks/work';
import { SAVED_EXTENSION } from '../../../import/saved/recognise';
import { writeSavedMatch, type SavedResult } from '../../../import/saved/saved-match';
import { MarketError } from '../../../model/input/problems';
import { threadsThrough, type LentThreads, type LoanSetup } from '../../browser/threads';
import type { CallEnd, CallName, CallRequest, CallResult, FromKeeper, ToKeeper } from '../calls';
import { arrange } from './arranging';
import { readKept, type KeptMarket } from './reading';
import { asWished, drawOf, foundOf, placesIn, restore, search, type KeptResult } from './searching';
import { write } from './writing';

let threads: LentThreads;
let kept: KeptMarket;
const results: KeptResult[] = [];
const running = new Map<number, AbortController>();

const CALLS: { [Name in CallName]: (request: CallRequest<Name>, work: Work) => Promise<CallResult<Name>> } = {
  arrange,
  save: ({ json, ...match }) => {
    const result = json && (JSON.parse(new TextDecoder().decode(json.bytes)) as SavedResult);
    return Promise.resolve(writeSavedMatch(`match.${SAVED_EXTENSION}`, { ...match, result }));
  },
  async read(request, { report }) {
    const { market, ...read } = await readKept(request, report);
    if (!market) return read;
    kept = market;
    threads.prepare();
    return read;
  },
  async solve(request, work) {
    const result = await search(kept, request, work);
    threads.prepare();
    return foundOf(results.push(result) - 1, result, kept);
  },
  async restore(saved, work) {
    const result = await restore(kept, saved, work);
    return foundOf(results.push(result) - 1, result, kept);
  },
  compareGoals: async (wishes, work) =>
    compareGoals.perform(asWished(kept.loaded, wishes), { draw: drawOf(wishes) }, work),
  placesIn: (earlier) => placesIn(kept, earlier),
  write: ({ id, what }) => write(kept, results[id], what),
};

async function answer(call: number, name: CallName, request: unknown): Promise<CallEnd<unknown>> {
  const controller = new AbortController();
  running.set(call, controller);
  const report = (progress: string): void => postMessage({ call, progress } satisfies FromKeeper);
  try {
    const work = { threads, signal: controller.signal, report };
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

addEventListener('message', ({ data }: MessageEvent<ToKeeper | LoanSetup>) => {
  if ('threadsPort' in data) threads = threadsThrough(data);
  else if ('cancel' in data) running.get(data.cancel)?.abort();
  else if ('call' in data)
    answer(data.call, data.name, data.request)
      .then((end) => postMessage({ call: data.call, ...end } satisfies FromKeeper))
      .catch(reportError);
});
