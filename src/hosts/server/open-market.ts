// A `.match` file that is open in the editor, with its analysis and the user's choices.
import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { MatchDocument } from '../../language/assemble';
import { parseDocument, parseInSteps } from '../../language/document';
import type { Span } from '../../language/syntax';
import type { Market, Stability } from '../../model/market/market';
import { sameItems } from '../../model/market/same-market';
import { listsKey } from '../../model/record/lists-key';
import type { Clash } from '../../solve/search-result';
import { analyse, type Analysis } from './analysis';
import { withChoice, type Choice } from './choice';
import type { Memory } from './memory';
import type { Progress } from './progress';
import { followRenames, versionOf, type Version } from './renames';
import { resolveShown, type Shown } from './shown';

/** A longer text, in characters, is analysed only on request: about 70,000 people with short names. */
const LIVE_LIMIT = 20_000_000;
/** From here on, about 10,000 people, what covers the whole file is too costly to redo at each key. */
const LARGE = 3_000_000;
const PARSE_SLOT_MS = 30;
/** Long enough for the edits and cancellations that are already on their way. */
export const ARRIVAL_MS = 5;
/** Without an edit for this long, the user has stopped typing. */
export const PAUSE_MS = 1500;

export function delay(ms?: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** What features work from: one version of a file, with the user's choices. */
export interface View extends Analysis {
  readonly textDocument: TextDocument;
  readonly shown: Shown;
  /** Whether the shown matching is marked in the text, with diagnostics and inlay hints. */
  readonly isMarked: boolean;
  /** What a search found about these very rules. */
  readonly clash?: Clash;
}

export function rangeOf({ textDocument }: View, { start, end }: Span): Range {
  return { start: textDocument.positionAt(start), end: textDocument.positionAt(end) };
}

export class OpenMarket {
  /** Ends the file's work when it is closed. */
  readonly closing = new AbortController();
  /** Until then, the file does not know what it showed when it was last open. */
  recalled = Promise.resolve();
  private choices: readonly Choice[] = [];
  private lastSound?: Version;
  private isMarked = false;
  private clash?: { readonly lists: string; readonly found: Clash };
  /** The last text that was parsed, which may be later than the last that was analysed. */
  private document?: MatchDocument;
  private analysis?: Analysis;
  private cachedView?: View;
  private catchingUp?: Promise<void>;

  constructor(
    readonly textDocument: TextDocument,
    private stability: Stability,
    private readonly remember: (memory: Memory) => void,
  ) {}

  recall(memory: Promise<Memory | undefined>): void {
    this.recalled = memory.then((known) => {
      if (!known) return;
      ({ choices: this.choices, isMarked: this.isMarked } = known);
      this.cachedView = undefined;
      if (this.analysis) this.followRenames(this.analysis);
    });
  }

  get isLarge(): boolean {
    return this.textDocument.getText().length > LARGE;
  }

  /** Where `view` could keep other messages waiting: a promise after which it will not. */
  catchUp(): Promise<void> | undefined {
    const isBehind = (): boolean => this.isLarge && this.isLive && !this.isCurrent;
    if (!isBehind()) return undefined;
    const parse = async (): Promise<void> => {
      while (isBehind()) {
        const { version } = this.textDocument;
        await delay(ARRIVAL_MS);
        this.closing.signal.throwIfAborted();
        if (version !== this.textDocument.version) continue;
        await this.parseInSlots({ signal: this.closing.signal, report: () => undefined });
      }
    };
    // A closed file needs no view, and `view` meets any other failure again, for its caller to report.
    return (this.catchingUp ??= parse()
      .catch(() => undefined)
      .finally(() => (this.catchingUp = undefined)));
  }

  /** The view of the current text; nothing if that is too long to analyse unasked. */
  view(): View | undefined {
    if (!this.isCurrent) {
      if (!this.isLive) return undefined;
      this.adopt(parseDocument(this.textDocument.getText(), this.document));
    }
    return (this.cachedView ??= this.viewOf(this.analysis as Analysis));
  }

  /** A view under the definition that one command asks for. The file keeps its own. */
  under(view: View, stability = this.stability): View {
    return stability === this.stability ? view : this.viewOf(analyse(view.document, stability));
  }

  judgeBy(stability: Stability): void {
    this.stability = stability;
    if (this.analysis) this.adopt(this.analysis.document);
  }

  /** The view at any length. */
  async viewOnRequest(work: Progress): Promise<View> {
    await this.recalled;
    while (this.isLarge && !this.isCurrent) await this.parseInSlots(work);
    return this.view() as View;
  }

  show(choice: Choice): void {
    this.choices = withChoice(this.choices, choice);
    this.mark(true);
  }

  showClash(market: Market, found: Clash): void {
    this.clash = { lists: listsKey(market), found };
    this.cachedView = undefined;
  }

  /** Back to what anyone sees who opens the file. */
  clear(): void {
    this.clash = undefined;
    this.choices = [];
    this.mark(false);
  }

  mark(isMarked: boolean): void {
    this.isMarked = isMarked;
    this.remember({ choices: this.choices, isMarked });
    this.cachedView = undefined;
  }

  private get isLive(): boolean {
    return this.textDocument.getText().length <= LIVE_LIMIT;
  }

  private get isCurrent(): boolean {
    return this.analysis?.document.text === this.textDocument.getText();
  }

  /** Other messages are served between the slots. If one of them is an edit, the text is not worth analysing. */
  private async parseInSlots(work: Progress): Promise<void> {
    const text = this.textDocument.getText();
    const parsing = parseInSteps(text, this.document);
    let slotEnd = performance.now() + PARSE_SLOT_MS;
    let step = parsing.next();
    for (; !step.done; step = parsing.next()) {
      if (performance.now() < slotEnd) continue;
      work.report(`Reading the market, ${Math.floor((100 * step.value) / text.length)}%`);
      await delay();
      work.signal.throwIfAborted();
      slotEnd = performance.now() + PARSE_SLOT_MS;
    }
    this.document = step.value;
    if (!this.isCurrent && text === this.textDocument.getText()) this.adopt(step.value);
  }

  private viewOf(analysis: Analysis): View {
    const { textDocument, isMarked } = this;
    const clash =
      this.clash && analysis.pi && this.clash.lists === listsKey(analysis.market) ? this.clash.found : undefined;
    return { ...analysis, textDocument, isMarked, clash, shown: resolveShown(this.choices, analysis) };
  }

  private adopt(document: MatchDocument): void {
    this.document = document;
    this.analysis = analyse(document, this.stability, this.analysis);
    this.cachedView = undefined;
    this.followRenames(this.analysis);
  }

  private followRenames(analysis: Analysis): void {
    if (analysis.marketErrorCount > 0) return;
    const [before, present] = [this.choices, versionOf(analysis)];
    this.choices = before.map((choice) => followRenames(choice, present, this.lastSound));
    this.lastSound = present;
    if (!sameItems(before, this.choices)) this.mark(this.isMarked);
  }
}
