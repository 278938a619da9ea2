// The files that the page was given, each in its place, and the worker that has read them.
import { ImportSession } from '../../app/tasks/import-session';
import type { ImportRequest } from '../../app/tasks/import-tables';
import type { Work } from '../../app/tasks/work';
import { namedText, type NamedBytes } from '../../formats/named-bytes';
import { corrected } from '../../import/reading';
import type { SavedMatch } from '../../import/saved/saved-match';
import type { Workers } from '../browser/threads';
import type { CallEnd, CallRequest, CallResult, MarketRead } from './calls';
import { Keeper } from './keeper';

export class Inputs {
  readonly session: ImportSession<NamedBytes, MarketRead>;
  /** Of the latest reading. Each has a worker of its own, since only ending one stops a reader. */
  keeper?: Keeper;
  /** Started ahead of the next reading. */
  private next?: Keeper;
  private isEnded = false;

  constructor(
    private readonly workers: Promise<Workers>,
    onChange: () => void,
  ) {
    this.session = new ImportSession<NamedBytes, MarketRead>({
      nameOf: ({ name }) => name,
      keyOf: ({ name }) => name,
      read: (files, how, work) => this.read({ ...how, files, keepsOutdated: true }, work),
      show: onChange,
    });
    void this.upcoming();
  }

  /** For what needs no market. */
  async call<Name extends 'arrange' | 'save'>(
    name: Name,
    request: CallRequest<Name>,
  ): Promise<CallEnd<CallResult<Name>>> {
    // A reading that starts meanwhile must not take this worker, and then end it.
    const keeper = await this.upcoming();
    this.next = undefined;
    const end = await keeper.call(name, request);
    if (this.next || this.isEnded || !end.result) keeper.end();
    else this.next = keeper;
    return end;
  }

  /** `files` are all of the market's, each in the place of the one that it replaces. */
  use(files: readonly NamedBytes[], reading?: NamedBytes): Promise<void> {
    const { session } = this;
    session.sources = files.slice(0, session.sources.length);
    return session.add(files, reading);
  }

  open({ files, reading, answers = {}, corrections }: SavedMatch): Promise<void> {
    const { session } = this;
    session.state = { ...session.state, answers, corrections };
    return session.add(files, reading && namedText('reading', JSON.stringify(corrected(reading, corrections))));
  }

  end(): void {
    this.isEnded = true;
    this.session.stop();
    this.keeper?.end();
    this.next?.end();
  }

  private async upcoming(): Promise<Keeper> {
    const workers = await this.workers;
    return (this.next ??= new Keeper(workers));
  }

  private async read(
    request: ImportRequest,
    { signal, report }: Omit<Work, 'threads'>,
  ): Promise<MarketRead | { obstacle: string }> {
    const workers = await this.workers;
    if (signal?.aborted) return { obstacle: '' };
    this.keeper?.end();
    const keeper = (this.keeper = this.next ?? new Keeper(workers));
    this.next = undefined;
    signal?.addEventListener('abort', () => keeper.end());
    const { result, obstacle } = await keeper.call('read', request, { report });
    return result ?? { obstacle };
  }
}
