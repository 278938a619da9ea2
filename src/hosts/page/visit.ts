// One visit to the page: its state, and what each control does to it.
import { namedText, type NamedBytes } from '../../formats/named-bytes';
import { withCorrections, type Correction } from '../../import/corrections/correction';
import { listed } from '../../model/words/english';
import type { GoalsOutcome } from '../../results/goal-comparison';
import { USUAL_GOALS } from '../../solve/goals/presets';
import { isReady, type ImportAction } from '../../ui/import/import-session';
import type { Workers } from '../browser/threads';
import {
  holdsResult,
  type Arranged,
  type CallRequest,
  type CallResult,
  type Download,
  type Found,
  type Search,
  type Wishes,
} from './calls';
import { copiesOf, download, pastedFile } from './given-files';
import { Inputs } from './inputs';

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  readonly offer?: { readonly label: string; readonly accept: () => void };
}

export interface VisitState {
  readonly wishes: Wishes;
  /** A saved reading that was given. It holds until the user changes an answer. */
  readonly reading?: NamedBytes;
  readonly isOpening?: boolean;
  /** What a search, or the making of a download, is doing. */
  readonly searching?: string;
  readonly writing?: Download | 'match';
  readonly found?: Found;
  /** What each goal would give, while that is shown. */
  readonly compared?: readonly GoalsOutcome[];
  readonly showsResult?: boolean;
  /** The extra positions of `found` are agreed to. */
  readonly isRepairAccepted?: boolean;
  /** `found` has left the page, in a download or a saved match, so it may have been published. */
  readonly isDownloaded?: boolean;
  /** The result from before the latest change. */
  readonly last?: NamedBytes;
  /** Something was typed, answered or corrected that no saved match has. */
  readonly hasUnsavedInput?: boolean;
  readonly notice?: Notice;
  /** What waits for the user's word that unsaved work may be lost. */
  readonly pendingLoss?: () => void;
}

const FRESH: VisitState = { wishes: { goals: USUAL_GOALS } };
const NO_RESULT = {
  found: undefined,
  compared: undefined,
  showsResult: false,
  notice: undefined,
  searching: undefined,
  writing: undefined,
};
const SAVED_NOTICE =
  "The match is saved. The file holds everyone's lists, so keep it as private as your tables. Drop it on this page to go on.";

export class Visit {
  state = FRESH;
  inputs: Inputs;
  onChange = (): void => {};
  private running?: AbortController;
  /** Files find their places one addition after another. */
  private placing = Promise.resolve();

  constructor(private readonly workers: Promise<Workers>) {
    this.inputs = new Inputs(workers, () => this.onChange());
  }

  get isRepairOpen(): boolean {
    return Boolean(this.state.found?.extra.length) && !this.state.isRepairAccepted;
  }

  /** What was found, once nothing about it is left to decide. */
  get result(): Found | undefined {
    return this.isRepairOpen || this.state.found?.clash ? undefined : this.state.found;
  }

  get hasUnsavedWork(): boolean {
    return Boolean(this.state.hasUnsavedInput || (this.result && !this.state.isDownloaded));
  }

  set(change: Partial<VisitState>): void {
    this.state = { ...this.state, ...change };
    this.onChange();
  }

  wish(change: Partial<Wishes>): void {
    const isTyped = 'draw' in change || 'breakTies' in change;
    this.set({ wishes: { ...this.state.wishes, ...change }, ...(isTyped && { hasUnsavedInput: true }) });
  }

  async take(files: readonly File[], isEarlierResult = false): Promise<void> {
    const { copies, refusals } = await copiesOf(files);
    if (isEarlierResult && copies.length > 0) this.wish({ closestTo: copies[0] });
    else if (copies.length > 0) await this.add(copies);
    if (refusals.length > 0) this.fail(refusals.join('\n'));
  }

  /** With a name, the cells take the place of those that were pasted under it. */
  paste(text: string, name?: string): void {
    if (text.trim() === '') return;
    this.set({ hasUnsavedInput: true });
    void this.add([pastedFile(text, this.inputs.session.sources, name)]);
  }

  add(files: readonly NamedBytes[]): Promise<void> {
    return (this.placing = this.placing.then(() => this.place(files)));
  }

  act(action: ImportAction): Promise<void> {
    this.changeMarket();
    const reading = this.inputs.session.act(action);
    if (action.kind === 'answer' || action.kind === 'correct') this.set({ hasUnsavedInput: true });
    if (!this.inputs.session.saved) this.set({ reading: undefined });
    return reading;
  }

  async searchWith(added: readonly Correction[]): Promise<void> {
    await this.act({ kind: 'correct', corrections: withCorrections(this.inputs.session.state.corrections, added) });
    this.find();
  }

  startOver(files: readonly NamedBytes[] = []): void {
    this.clearing(() => void (files.length > 0 && this.add(files)));
  }

  find(): void {
    const { wishes, found } = this.state;
    const isSame = (name: string): boolean => found?.search[name as keyof Wishes] === wishes[name as keyof Wishes];
    if (found?.isBest && Object.keys(wishes).every(isSame)) this.set({ showsResult: true, notice: undefined });
    else void this.search(wishes);
  }

  /** The present result stays until this one is there. */
  search(search: Search): Promise<void> {
    return this.run('solve', search, (found) => this.show(found));
  }

  compareGoals(): Promise<void> {
    const show = (compared: VisitState['compared']): void =>
      this.set({ compared, searching: undefined, notice: undefined });
    return this.run('compareGoals', this.state.wishes, show);
  }

  private async run<Name extends 'solve' | 'compareGoals'>(
    name: Name,
    request: CallRequest<Name>,
    show: (result: CallResult<Name>) => void,
  ): Promise<void> {
    const { keeper, session } = this.inputs;
    if (!keeper || !isReady(session.state)) return;
    this.running?.abort();
    const running = (this.running = new AbortController());
    const { signal } = running;
    this.set({ searching: 'Starting', notice: undefined });
    const report = (searching: string): void => void (signal.aborted || this.set({ searching }));
    const { result, obstacle } = await keeper.call(name, request, { signal, report });
    if (this.running !== running) return;
    this.running = undefined;
    const { notice } = this.state;
    const offer = result && { label: 'See the best so far', accept: () => show(result) };
    if (signal.aborted) this.set({ notice: notice && { ...notice, offer } });
    else if (result) show(result);
    else this.fail(obstacle as string, { searching: undefined });
  }

  cancelSearch(): void {
    this.running?.abort();
    this.set({ searching: undefined, notice: { text: 'The search was cancelled.' } });
  }

  show(found: Found): void {
    const { last } = this.remembered();
    this.set({ ...NO_RESULT, found, last, showsResult: true, isRepairAccepted: false, isDownloaded: false });
  }

  async download(what: Download): Promise<void> {
    const { found, writing } = this.state;
    if (!found || !this.inputs.keeper || writing === what) return;
    this.set({ writing: what, notice: undefined });
    const { result, obstacle } = await this.inputs.keeper.call('write', { id: found.id, what });
    if (this.state.found !== found) return;
    const rest = { writing: this.state.writing === what ? undefined : this.state.writing };
    if (!result) return this.fail(obstacle, rest);
    download(result);
    this.set({ ...rest, isDownloaded: this.state.isDownloaded || (holdsResult(what) && what !== 'statistics') });
  }

  /** Gives whether it did. */
  async save(): Promise<boolean> {
    const { inputs, result: found } = this;
    const { sources: files, state: read, outcome } = inputs.session;
    if (files.length === 0 || this.state.writing === 'match') return false;
    const { closestTo, goals, draw, breakTies, stability, fixedPositions, keepsPositions }: Search =
      found?.search ?? this.state.wishes;
    this.set({ writing: 'match', notice: undefined });
    const { result, obstacle } = await inputs.call('save', {
      ...{ files, answers: read.answers, corrections: read.corrections ?? [], earlier: closestTo },
      reading: isReady(read) ? outcome?.facts?.reading : undefined,
      search: { goals, draw, breakTies, stability, fixedPositions, keepsPositions },
      ...(found && { json: found.json, findings: found.findings }),
    });
    if (!result) return (this.fail(obstacle, { writing: undefined }), false);
    download(result);
    this.set({ writing: undefined, notice: { text: SAVED_NOTICE } });
    // What changed meanwhile is not in the file.
    if (this.inputs.session.state.corrections === read.corrections) this.set({ hasUnsavedInput: false });
    if (found && this.state.found === found) this.set({ isDownloaded: true });
    return true;
  }

  /** Everyone whom the earlier result places keeps their place. */
  async startSecondRound(earlier: NamedBytes | string): Promise<void> {
    const { keeper, session } = this.inputs;
    if (!keeper) return;
    const { result: all, obstacle } = await keeper.call('placesIn', earlier);
    if (!all) return this.fail(obstacle);
    const { corrections = [] } = session.state;
    const gone = new Set(corrections.flatMap((each) => (each.kind === 'withdraw' ? `${each.side} ${each.name}` : [])));
    const places = all.filter(([person, job]) => !gone.has(`person ${person}`) && !gone.has(`job ${job}`));
    void this.act({ kind: 'correct', corrections: withCorrections(corrections, [{ kind: 'keep', places }]) });
    // To be placed at last would count as a move.
    this.wish({ closestTo: undefined });
    const text =
      'Everyone who is placed now keeps their place. Give the new export or add positions, then search again.';
    this.set({ notice: { text }, last: undefined });
  }

  private fail(text: string, change: Partial<VisitState> = {}): void {
    this.set({ ...change, notice: { text, isError: true } });
  }

  private remembered(): Pick<VisitState, 'last'> {
    const name = this.state.isDownloaded ? 'the result that you downloaded or saved' : 'the last result';
    return { last: this.result ? { ...this.result.json, name, format: 'json' } : this.state.last };
  }

  /** The result no longer fits. If it may have been published, the next stays close to it. */
  private changeMarket(): void {
    const { result } = this;
    const { last } = this.remembered();
    this.running?.abort();
    this.running = undefined;
    if (result && this.state.isDownloaded) this.wish({ closestTo: last });
    this.set({ ...NO_RESULT, last, hasUnsavedInput: this.hasUnsavedWork });
  }

  /** Empties the page, after asking if work would be lost. */
  private clearing(next: () => void): void {
    const proceed = (): void => {
      this.running?.abort();
      this.running = undefined;
      this.inputs.end();
      this.inputs = new Inputs(this.workers, () => this.onChange());
      this.state = FRESH;
      this.onChange();
      next();
    };
    if (this.hasUnsavedWork) this.set({ pendingLoss: proceed });
    else proceed();
  }

  private async place(added: readonly NamedBytes[]): Promise<void> {
    const { inputs } = this;
    this.set({ isOpening: true });
    const { result: arranged, obstacle } = await inputs.call('arrange', { present: inputs.session.sources, added });
    if (this.inputs !== inputs) return;
    if (!arranged) return this.fail(obstacle, { isOpening: false });
    const { market, reading = this.state.reading, result, saved, replaced } = arranged;
    this.set({ isOpening: false, reading, notice: undefined });
    if (saved) return this.clearing(() => void (this.placing = this.open(saved)));
    if (market || arranged.reading) {
      this.changeMarket();
      void inputs.use(market ?? inputs.session.sources, reading);
    }
    if (result) this.set({ wishes: { ...this.state.wishes, closestTo: result }, showsResult: false });
    if (replaced.length === 0) return;
    const text = `${listed(replaced.map(({ file, by }) => `${by} takes the place of ${file.name}`))}.`;
    const accept = (): void => {
      this.changeMarket();
      void inputs.session.add(replaced.map(({ file }) => file));
    };
    this.set({ notice: { text, offer: { label: 'Keep both', accept } } });
  }

  private async open({ match, name, rest }: NonNullable<Arranged['saved']>): Promise<void> {
    const { inputs } = this;
    const { search: saved, earlier: closestTo, result, findings = [] } = match;
    const { goals, draw, breakTies, stability } = saved;
    this.set({ wishes: { goals, draw, breakTies, stability, closestTo }, searching: result && `Opening ${name}` });
    await inputs.open(match);
    const search = { ...saved, closestTo };
    const end =
      result && inputs.session.outcome?.facts && (await inputs.keeper?.call('restore', { search, result, findings }));
    if (this.inputs !== inputs) return;
    if (end?.result) this.set({ ...NO_RESULT, found: end.result, showsResult: true, isDownloaded: true });
    else if (result) {
      this.wish({ closestTo: { ...namedText('the saved result', JSON.stringify(result)), format: 'json' } });
      this.fail(
        'The saved result does not fit the tables as they are read now. A search will stay close to it.',
        NO_RESULT,
      );
    }
    if (rest.length > 0) await this.place(rest);
  }
}
