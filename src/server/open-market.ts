// A `.match` file that is open in the editor, with its analysis and the user's choices.
import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { type MatchDocument, parseDocument, parseInSteps } from '../language/document';
import type { Span } from '../language/syntax';
import type { Stability } from '../market/market';
import { analyse, type Analysis } from './analysis';
import { type Choice, resolveShown, type Shown } from './shown';
import type { Progress } from './progress';

/** A longer text, in characters, is analysed only on request: about 10,000 people. */
export const LIVE_LIMIT = 3_000_000;
const PARSE_SLOT_MS = 30;

/** What features work from: one version of a file, with the user's choices. */
export interface View extends Analysis {
  readonly textDocument: TextDocument;
  readonly shown: Shown;
  /** Whether the shown matching is marked in the text, with diagnostics and inlay hints. */
  readonly isMarked: boolean;
}

export function rangeOf({ textDocument }: View, { start, end }: Span): Range {
  return { start: textDocument.positionAt(start), end: textDocument.positionAt(end) };
}

export class OpenMarket {
  /** Ends the file's work when it is closed. */
  readonly closing = new AbortController();
  private choice: Choice = { kind: 'pi' };
  private isMarked = false;
  private analysis?: Analysis;
  private cachedView?: View;

  constructor(
    readonly textDocument: TextDocument,
    private stability: Stability = 'kpr',
  ) {}

  /** The view of the current text; nothing if that is too long to analyse unasked. */
  view(): View | undefined {
    const text = this.textDocument.getText();
    if (this.analysis?.document.text !== text) {
      if (text.length > LIVE_LIMIT) return undefined;
      this.adopt(parseDocument(text, this.analysis?.document));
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

  /** The view at any length. A long text is parsed in slots, between which other messages are served. */
  async viewOnRequest(work: Progress): Promise<View> {
    for (;;) {
      const view = this.view();
      if (view) return view;
      const text = this.textDocument.getText();
      const parsing = parseInSteps(text, this.analysis?.document);
      let slotEnd = 0;
      let step = parsing.next();
      for (; !step.done; step = parsing.next()) {
        if (performance.now() < slotEnd) continue;
        work.report(`Reading the market, ${Math.floor((100 * step.value) / text.length)}%`);
        await new Promise((resolve) => setTimeout(resolve));
        work.signal.throwIfAborted();
        slotEnd = performance.now() + PARSE_SLOT_MS;
      }
      this.adopt(step.value);
    }
  }

  show(choice: Choice): void {
    this.choice = choice;
    this.mark(true);
  }

  mark(isMarked: boolean): void {
    this.isMarked = isMarked;
    this.cachedView = undefined;
  }

  private viewOf(analysis: Analysis): View {
    const { textDocument, isMarked } = this;
    return { ...analysis, textDocument, isMarked, shown: resolveShown(this.choice, analysis) };
  }

  private adopt(document: MatchDocument): void {
    this.analysis = analyse(document, this.stability);
    this.cachedView = undefined;
  }
}
