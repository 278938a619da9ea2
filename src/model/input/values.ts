// Normalises and checks single values of an input: names and numbers of positions.
import { figure } from '../words/english';
import { printable } from '../words/names';
import type { SizeDraft } from './draft';
import { LONGEST_NAME, MOST_POSITIONS } from './limits';

/** Below the combining marks, every text is already in NFC. */
const MAY_COMPOSE = /[\u0300-\uffff]/;

export function normalName(name: string): string {
  return MAY_COMPOSE.test(name) ? name.normalize('NFC') : name;
}

/** The name in a JSON string; `undefined` if the text is none. */
export function unquoted(text: string): string | undefined {
  try {
    return text[0] === '"' ? normalName(JSON.parse(text) as string) : undefined;
  } catch {
    return undefined;
  }
}

/** What is wrong with declaring this name, if anything. */
export function checkName(name: string): string | undefined {
  if (name === '') return 'a name cannot be empty';
  if (name.length > LONGEST_NAME) return `a name can have at most ${figure(LONGEST_NAME)} characters`;
  return undefined;
}

export function parsePositions(text: string): number | { fault: string } {
  if (/^\d+$/.test(text) && Number(text) <= MOST_POSITIONS) return Number(text);
  return { fault: `positions must be a whole number from 0 to ${figure(MOST_POSITIONS)}, not ${excerpt(text)}` };
}

/** Reads `N` or `N..M`, and for a group `N..` too. With `mayClose`, it is what follows `0 or`. */
export function parseSize(text: string, of: 'job' | 'group', mayClose = false): SizeDraft | { fault: string } {
  const [, from, to] = /^(\d+)\.\.(\d*)$/.exec(text) ?? [text, mayClose ? text : '0', text];
  if (to === '' && text !== '' && of === 'job')
    return { fault: `a job needs the most that it takes too, like positions ${from}..${Number(from) + 2}` };
  if (/^\d+(-|\.{3,})\d+$/.test(text))
    return { fault: `a minimum is written with two dots, like positions ${excerpt(text.replace(/\D+/, '..'))}` };
  const [minimum, positions] = [parsePositions(from), to === '' && text !== '' ? undefined : parsePositions(to)];
  if (typeof minimum === 'object') return minimum;
  if (typeof positions === 'object') return positions;
  return {
    ...(positions !== undefined && { positions }),
    ...(minimum > 0 && { minimum }),
    ...(minimum > 0 && mayClose && { mayClose }),
  };
}

/** A size as it follows `positions`. The empty text for a group that has none. */
export function sizeText({ positions, minimum, mayClose }: SizeDraft): string {
  if (!minimum) return String(positions ?? '');
  if (mayClose && minimum === positions) return `0 or ${minimum}`;
  return `${mayClose ? '0 or ' : ''}${minimum}..${positions ?? ''}`;
}

/** Enough of a user's text to recognise it in a message. */
export function excerpt(text: string): string {
  return printable(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
