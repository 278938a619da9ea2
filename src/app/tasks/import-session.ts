// Keeps the files and answers of an import view, and has them read again after each change. It knows no host.
import type { NamedBytes } from '../../formats/named-bytes';
import type { Answers } from '../../import/decision';
import { MOST_FILES } from '../../import/reading';
import type { TablePreview } from '../../ui/import/import-preview';
import { withAnswer, type ImportAction, type ImportState } from '../../ui/import/import-session';
import type { Imported, ImportRequest } from './import-tables';
import type { Work } from './work';

type Shown = Pick<Imported, 'preview' | 'obstacle'>;

/** `Source` is the host's handle on a file, and `Read` what it makes of them. */
export interface ImportSessionHost<Source, Read extends Shown> {
  readonly nameOf: (source: Source) => string;
  /** A source replaces an earlier one with the same key. */
  readonly keyOf: (source: Source) => string;
  readonly read: (
    sources: readonly Source[],
    how: Pick<ImportRequest, 'answers' | 'earlier' | 'saved' | 'corrections'>,
    work: Required<Omit<Work, 'threads'>>,
  ) => Promise<Read | { readonly obstacle: string }>;
  readonly show: (state: ImportState) => void;
}

export class ImportSession<Source, Read extends Shown> {
  sources: readonly Source[] = [];
  state: ImportState = { files: [], answers: {} };
  /** A stored reading, which holds until the user changes something. */
  saved?: NamedBytes;
  /** Of the present sources and answers. */
  outcome?: Read;
  private running?: AbortController;
  /** The tables that the answers are about. */
  private earlier?: readonly TablePreview[];

  constructor(private readonly host: ImportSessionHost<Source, Read>) {}

  /** The view's other actions are the host's. */
  async act(action: ImportAction): Promise<void> {
    switch (action.kind) {
      case 'retry':
        return this.read();
      case 'answer':
        return this.answer(withAnswer(this.state.answers, action.id, action.value));
      case 'correct':
        this.state = { ...this.state, corrections: action.corrections };
        return this.read();
      case 'forgetAnswers':
        return this.answer({});
      case 'cancel':
        if (!this.running) return;
        this.stop();
        return this.show({ progress: undefined, obstacle: 'Reading was cancelled.' });
      case 'removeFile':
        this.sources = this.sources.filter((_, file) => file !== action.file);
        if (this.sources.length === 0) this.state = { ...this.state, preview: undefined };
        return this.read();
    }
  }

  async add(more: readonly Source[], saved?: NamedBytes): Promise<void> {
    if (more.length === 0 && !saved) return;
    const all = [...new Map([...this.sources, ...more].map((each) => [this.host.keyOf(each), each])).values()];
    if (saved && saved !== this.saved) this.state = { ...this.state, corrections: undefined };
    this.saved = saved ?? this.saved;
    this.sources = all;
    return this.read();
  }

  stop(): void {
    this.running?.abort();
    this.running = undefined;
  }

  private answer(answers: Answers): Promise<void> {
    this.saved = undefined;
    this.state = { ...this.state, answers };
    return this.read();
  }

  private async read(): Promise<void> {
    this.stop();
    const { sources, earlier, saved, host } = this;
    const files = sources.map(host.nameOf);
    this.outcome = undefined;
    if (files.length === 0 || files.length > MOST_FILES) {
      const obstacle = files.length > 0 ? `A market has at most ${MOST_FILES} files. Remove the others.` : undefined;
      return this.show({ files, obstacle, progress: undefined });
    }
    const { signal } = (this.running = new AbortController());
    this.show({ files, obstacle: undefined, progress: 'Opening the files' });
    const report = (progress: string): void => void (signal.aborted || this.show({ progress }));
    const { answers, corrections } = this.state;
    const outcome: Shown = await host.read(sources, { answers, earlier, saved, corrections }, { signal, report });
    if (signal.aborted) return;
    this.running = undefined;
    const { preview, obstacle } = outcome;
    if (preview) [this.outcome, this.earlier] = [outcome as Read, preview.tables];
    this.show({
      progress: undefined,
      obstacle,
      ...(preview && { preview, answers: preview.answers, corrections: preview.corrections }),
    });
  }

  private show(change: Partial<ImportState>): void {
    this.state = { ...this.state, ...change };
    this.host.show(this.state);
  }
}
