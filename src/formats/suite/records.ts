import type { Findings } from '../../input/findings';
import type { Place } from '../../input/problems';
import { excerpt } from '../../input/values';

/** A line of one of the suite's files: a letter, then whole numbers. */
export interface SuiteRecord {
  readonly letter: string;
  readonly numbers: Int32Array;
  readonly line: number;
  /** What follows a `#`. */
  readonly comment: string;
}

const [TAB, LINE_FEED, RETURN, SPACE, HASH, MINUS, ZERO, NINE] = [...'\t\n\r #-09'].map((each) => each.charCodeAt(0));
const LARGEST_ID = 2 ** 31 - 1;
const LINE_REST = /[^\r\n]*/y;
const WORD = /[^\s#]*/y;

function textFrom(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** Scans character by character, since splitting a national market into words would take longer than solving it. */
export function scanRecords(file: string, text: string, errors: Findings<Place>): SuiteRecord[] {
  const records: SuiteRecord[] = [];
  const numbers = new Int32Array((text.length >> 1) + 1);
  let [count, first, line, lineStart] = [0, 0, 1, 0];
  let [letter, comment, isFaulty] = ['', '', false];
  for (let at = 0; at <= text.length;) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code === SPACE || code === TAB) {
      at++;
    } else if (code === LINE_FEED || code === RETURN) {
      if (!isFaulty && (letter || comment))
        records.push({ letter, numbers: numbers.subarray(first, count), line, comment });
      at += code === RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 1;
      [first, lineStart, letter, comment, isFaulty] = [count, at, '', '', false];
      line++;
    } else if (code === HASH) {
      comment = textFrom(LINE_REST, text, at + 1);
      at += comment.length + 1;
    } else if (letter === '') {
      letter = textFrom(WORD, text, at);
      at += Math.max(1, letter.length);
    } else {
      const start = at;
      const digits = code === MINUS ? ++at : at;
      let value = 0;
      let next = text.charCodeAt(at);
      for (; next >= ZERO && next <= NINE; next = text.charCodeAt(++at)) value = 10 * value + next - ZERO;
      if (at > digits && !(next > SPACE && next !== HASH) && (code === MINUS ? value === 1 : value <= LARGEST_ID)) {
        numbers[count++] = code === MINUS ? -1 : value;
      } else {
        const word = textFrom(WORD, text, start) || text[start];
        const message = `expected a whole number up to ${LARGEST_ID}, or -1 for none, not ${excerpt(word)}`;
        errors.add('syntax-error', { file, line, column: start - lineStart + 1 }, message);
        at = start + textFrom(LINE_REST, text, start).length;
        isFaulty = true;
      }
    }
  }
  return records;
}
