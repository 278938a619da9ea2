// Steps through the tokens of a plain declaration, without making an object for each.
import { TERMINALS } from '../model/words/vocabulary';
import type { Spellings } from './spellings';

const { BARE, SPACE, LINE_COMMENT, BLOCK_COMMENT } = TERMINALS;
const WORD = new RegExp(BARE.source, 'uy');
const HIDDEN = new RegExp([SPACE, LINE_COMMENT, BLOCK_COMMENT].map(({ source }) => source).join('|'), 'y');
const ASCII = 128;
const [BLANK, QUOTE, SLASH, BACKSLASH] = [...' "/\\'].map((character) => character.charCodeAt(0));
const asciiIn = (terminal: RegExp): Uint8Array =>
  Uint8Array.from({ length: ASCII }, (_, code) => Number(terminal.test(String.fromCharCode(code))));
const [IS_BARE, IS_SPACE] = [asciiIn(BARE), asciiIn(SPACE)];

export class PlainScanner {
  /** Where the next token starts. */
  next = 0;
  /** Where the last one that was taken ends. */
  end = 0;

  constructor(
    protected readonly text: string,
    protected readonly spellings: Spellings,
  ) {
    this.advanceTo(0);
  }

  get isDone(): boolean {
    return this.next === this.text.length;
  }

  /** Takes the punctuation mark, if it is next. */
  takes(mark: string): boolean {
    if (this.isDone || this.text.charCodeAt(this.next) !== mark.charCodeAt(0)) return false;
    this.advanceTo(this.next + 1);
    return true;
  }

  /** Takes a bare or quoted word as it is written; the empty text if none is next. */
  spelling(): string {
    return this.text.slice(this.takeWord(), this.end);
  }

  /** Takes a name, or `none` as `null`; `undefined` for anything else. */
  name(): string | null | undefined {
    const number = this.nameNumber();
    return typeof number === 'number' ? this.spellings.names[number] : number;
  }

  /** The same, with the name's number in its place. */
  nameNumber(): number | null | undefined {
    return this.spellings.numberAt(this.text, this.takeWord(), this.end);
  }

  /** Gives the word's start. */
  private takeWord(): number {
    const start = this.next;
    this.advanceTo(!this.isDone && this.text.charCodeAt(start) === QUOTE ? this.quotedEnd(start) : this.bareEnd(start));
    return start;
  }

  private bareEnd(start: number): number {
    const { text } = this;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ASCII) return this.endOf(WORD, at);
      if (!IS_BARE[code]) return at;
    }
    return text.length;
  }

  /** It may run past a line's end, where the terminal stops, but what it then holds is no name. */
  private quotedEnd(start: number): number {
    const { text } = this;
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) return at + 1;
      if (code === BACKSLASH) at++;
    }
    return text.length;
  }

  private advanceTo(end: number): void {
    const { text } = this;
    let at = (this.end = end);
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === BLANK || (code < ASCII && IS_SPACE[code])) at++;
      else if (code !== SLASH && code < ASCII) break;
      else {
        const after = this.endOf(HIDDEN, at);
        if (after === at) break;
        at = after;
      }
    }
    this.next = at;
  }

  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }
}
