// One visit to the page: its state, and what each control does to it.
import { type NamedBytes, namedText } from '../../formats/named-bytes';
import { type ImportAction, isReady } from '../../ui/import/import-session';
import type { Workers } from '../browser/threads';
import { type Download, type Found, holdsResult, type Search, type Wishes } from './calls';
import { copiesOf, download } from './given-files';
import { USUAL_GOAL } from './goals';
import { Inputs } from './inputs';

export interface VisitState {
  readonly wishes: Wishes;
  /** A saved reading that was given. It holds until the user changes an answer. */
  readonly reading?: NamedBytes;
  readonly isOpening?: boolean;
  /** What a search, or the making of a download, is doing. */
  readonly searching?: string;
  readonly writing?: Download;
  readonly found?: Found;
  readonly showsResult?: boolean;
  /** The extra positions of `found` are agreed to. */
  readonly isRepairAccepted?: boolean;
  readonly isDownloaded?: boolean;
  readonly notice?: { readonly text: string; readonly isError?: boolean; readonly soFar?: Found };
  /** What waits for the user's word that the result may be lost. */
  readonly pendingLoss?: () => void;
}

const FRESH: VisitState = { wishes: { goal: USUAL_GOAL } };
const NO_RESULT = { found: undefined, showsResult: false, notice: undefined, searching: undefined, writing: undefined };

export class Visit {
  state = FRESH;
  inputs: Inputs;
  onChange = (): void => {};
  private running?: AbortController;
  private pastes = 0;

  constructor(private readonly workers: Promise<Workers>) {
    this.inputs = new Inputs(workers, () => this.onChange());
  }

  get isRepairOpen(): boolean {
    return Boolean(this.state.found?.extra.length) && !this.state.isRepairAccepted;
  }

  get hasUnsavedResult(): boolean {
    return this.state.found !== undefined && !this.isRepairOpen && !this.state.isDownloaded;
  }

  set(change: Partial<VisitState>): void {
    this.state = { ...this.state, ...change };
    this.onChange();
  }

  wish(change: Partial<Wishes>): void {
    this.set({ wishes: { ...this.state.wishes, ...change } });
  }

  async take(files: readonly File[], isEarlierResult = false): Promise<void> {
    const { copies, refusals } = await copiesOf(files);
    if (isEarlierResult && copies.length > 0) this.wish({ closestTo: copies[0] });
    else if (copies.length > 0) this.add(copies);
    if (refusals.length > 0) this.set({ notice: { text: refusals.join('\n'), isError: true } });
  }

  paste(text: string): void {
    if (text.trim() !== '') this.add([namedText(`Pasted cells ${++this.pastes}`, text)]);
  }

  add(files: readonly NamedBytes[]): void {
    this.replacingResult(() => void this.place(files));
  }

  act(action: ImportAction): void {
    this.replacingResult(() => {
      void this.inputs.session.act(action);
      if (!this.inputs.session.saved) this.set({ reading: undefined });
    });
  }

  startOver(files: readonly NamedBytes[] = []): void {
    this.replacingResult(() => {
      this.inputs.end();
      this.inputs = new Inputs(this.workers, () => this.onChange());
      [this.state, this.pastes] = [FRESH, 0];
      this.onChange();
      if (files.length > 0) this.add(files);
    });
  }

  find(): void {
    const { wishes, found } = this.state;
    const isSame = (name: keyof Wishes): boolean => found?.search[name] === wishes[name];
    if (found?.isBest && (['goal', 'closestTo', 'breakTies', 'stability'] as const).every(isSame))
      this.set({ showsResult: true, notice: undefined });
    else this.replacingResult(() => void this.search(wishes));
  }

  /** The present result stays until this one is there. */
  async search(search: Search): Promise<void> {
    const { keeper, session } = this.inputs;
    if (!keeper || !isReady(session.state)) return;
    this.running?.abort();
    const running = (this.running = new AbortController());
    const { signal } = running;
    this.set({ searching: 'Starting', notice: undefined });
    const report = (searching: string): void => void (signal.aborted || this.set({ searching }));
    const { result, obstacle } = await keeper.call('solve', search, { signal, report });
    if (this.running !== running) return;
    this.running = undefined;
    const { notice } = this.state;
    if (signal.aborted) this.set({ notice: notice && { ...notice, soFar: result } });
    else if (result) this.show(result);
    else this.set({ searching: undefined, notice: { text: obstacle, isError: true } });
  }

  cancelSearch(): void {
    this.running?.abort();
    this.set({ searching: undefined, notice: { text: 'The search was cancelled.' } });
  }

  show(found: Found): void {
    this.set({ ...NO_RESULT, found, showsResult: true, isRepairAccepted: false, isDownloaded: false });
  }

  async download(what: Download): Promise<void> {
    const { found, writing } = this.state;
    if (!found || !this.inputs.keeper || writing === what) return;
    this.set({ writing: what, notice: undefined });
    const { result, obstacle } = await this.inputs.keeper.call('write', { id: found.id, what });
    if (this.state.found !== found) return;
    const rest = { writing: this.state.writing === what ? undefined : this.state.writing };
    if (!result) return this.set({ ...rest, notice: { text: obstacle, isError: true } });
    download(result);
    this.set({ ...rest, isDownloaded: this.state.isDownloaded || holdsResult(what) });
  }

  /** Does something that ends the result, after asking if that was never downloaded. */
  private replacingResult(action: () => void): void {
    const proceed = (): void => {
      this.running?.abort();
      this.running = undefined;
      this.set({ ...NO_RESULT, pendingLoss: undefined });
      action();
    };
    if (this.hasUnsavedResult) this.set({ pendingLoss: proceed });
    else proceed();
  }

  private async place(files: readonly NamedBytes[]): Promise<void> {
    const { inputs } = this;
    this.set({ isOpening: true });
    const { result: sorted, obstacle } = await inputs.sorted(files);
    if (this.inputs !== inputs) return;
    if (!sorted) return this.set({ isOpening: false, notice: { text: obstacle, isError: true } });
    const { market, reading = this.state.reading, result } = sorted;
    if (result) this.wish({ closestTo: result });
    if (market.length > 0 || sorted.reading) void inputs.session.add(market, reading);
    this.set({ isOpening: false, reading });
  }
}
