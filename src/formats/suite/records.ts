// Splits the Stable Matching Suite's files into records and comments.
import type { Findings } from '../../model/input/findings';
import type { Note } from '../../model/input/loaded-market';
import type { Place } from '../../model/input/problems';
import { excerpt } from '../../model/input/values';
import { count as counted } from '../../model/words/english';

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
const WORD_START = /\S/;
const RECORD_START = /[rcpm][ \t]+-?\d/y;
const NUMBERS = /[-\d \t]*/y;

function textFrom(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** What an indented line is. One that only starts as a record does is doubtful. */
function kindOfIndented(text: string, offset: number): 'record' | 'doubtful' | 'prose' {
  if (textFrom(RECORD_START, text, offset) === '') return 'prose';
  const end = offset + 1 + textFrom(NUMBERS, text, offset + 1).length;
  return end === text.length || '#\r\n'.includes(text[end]) ? 'record' : 'doubtful';
}

const INDENT_NOTES = {
  record: 'this indented record was read, but the Stable Matching Suite does not read an indented line',
  doubtful: 'this indented line starts like a record but is none, and was skipped as a comment',
} as const;

/** Scans character by character, since splitting a national market into words would take longer than solving it. */
export function scanRecords(file: string, text: string, errors: Findings<Place>, note?: Note): SuiteRecord[] {
  const indented: Record<keyof typeof INDENT_NOTES, number[]> = { record: [], doubtful: [] };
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
      const kind = at > lineStart && WORD_START.test(text[at]) ? kindOfIndented(text, at) : undefined;
      if (kind && kind !== 'prose') indented[kind].push(line);
      if (kind && kind !== 'record') {
        at += textFrom(LINE_REST, text, at).length;
      } else {
        letter = textFrom(WORD, text, at);
        at += Math.max(1, letter.length);
      }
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
  for (const kind of ['record', 'doubtful'] as const) {
    const lines = indented[kind];
    const more = lines.length > 1 ? `; the same goes for ${counted(lines.length - 1, 'more line')}` : '';
    if (lines.length > 0) note?.({ file, line: lines[0] }, INDENT_NOTES[kind] + more);
  }
  return records;
}
