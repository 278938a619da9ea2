// Normalises and checks single values of an input: names and numbers of positions.
import { figure } from '../words/english';
import { printable } from '../words/names';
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

/** Enough of a user's text to recognise it in a message. */
export function excerpt(text: string): string {
  return printable(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
