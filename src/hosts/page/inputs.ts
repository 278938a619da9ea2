// The files that the page was given, each in its place, and the worker that has read them.
import { ImportSession } from '../../app/tasks/import-session';
import type { ImportRequest } from '../../app/tasks/import-tables';
import type { Work } from '../../app/tasks/work';
import type { NamedBytes } from '../../formats/named-bytes';
import type { Workers } from '../browser/threads';
import type { CallEnd, FileKind, MarketRead } from './calls';
import { Keeper } from './keeper';

export interface SortedFiles {
  readonly market: readonly NamedBytes[];
  readonly reading?: NamedBytes;
  readonly result?: NamedBytes;
}

export class Inputs {
  readonly session: ImportSession<NamedBytes, MarketRead>;
  /** Of the latest reading. Each has a worker of its own, since only ending one stops a reader. */
  keeper?: Keeper;
  /** Started ahead of the next reading. */
  private next?: Keeper;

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

  async sorted(files: readonly NamedBytes[]): Promise<CallEnd<SortedFiles>> {
    const keeper = await this.upcoming();
    const { result: kinds, obstacle } = await keeper.call('kindsOf', files);
    if (!kinds) {
      if (this.next === keeper) this.next = undefined;
      return { obstacle };
    }
    const ofKind = (...wanted: FileKind[]): NamedBytes[] => files.filter((_, file) => wanted.includes(kinds[file]));
    // Beside two other tables, an organiser's table with a result is there for the result.
    const others = new Set([...this.session.sources, ...ofKind('market')].map(({ name }) => name));
    const isSpare = others.size >= 2 && ofKind('ownTable').every(({ name }) => !others.has(name));
    return {
      result: {
        market: isSpare ? ofKind('market') : ofKind('market', 'ownTable'),
        reading: ofKind('reading').at(-1),
        result: (isSpare ? ofKind('result', 'ownTable') : ofKind('result')).at(-1),
      },
    };
  }

  end(): void {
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
