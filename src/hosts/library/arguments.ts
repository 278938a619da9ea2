// Checks what a program gives to the library, and words errors for it.
import { fieldsOf } from '../../app/operations/parameters';
import { Refusal } from '../../app/operations/refusal';
import type { Work } from '../../app/tasks/work';
import type { NamedBytes } from '../../formats/named-bytes';
import { MOST_FILES } from '../../import/reading';
import { MarketError, type Problem } from '../../model/input/problems';
import type { Assignment } from '../../model/words/assignment';
import { LINGERING_THREADS } from '../node/threads';

export function textOf(text: unknown): string {
  if (typeof text === 'string') return text;
  throw new Refusal('expected the text of a .match file, as a string');
}

/** `texts.map(parseMarket)` gives an index in the name's place. */
export function fileNameOf(file: unknown): string {
  return typeof file === 'string' ? file : 'market.match';
}

export function assignmentOf(given: unknown): Assignment {
  const isPlain = typeof given === 'object' && given !== null && !(Symbol.iterator in given);
  if (isPlain && Object.values(given).every((job) => job === null || typeof job === 'string'))
    return given as Assignment;
  throw new Refusal("expected each person's job, like { Ann: 'North', Bo: null }; a result has them as its assignment");
}

export function filesOf(files: unknown): readonly NamedBytes[] {
  const isFile = (file: unknown): boolean =>
    typeof fieldsOf(file).name === 'string' && ArrayBuffer.isView(fieldsOf(file).bytes);
  if (Array.isArray(files) && files.length >= 1 && files.length <= MOST_FILES && files.every(isFile))
    return files as NamedBytes[];
  throw new Refusal(`expected a list of 1 to ${MOST_FILES} files, each { name, bytes }`);
}

export function jsonTextOf(value: unknown, what: string): string {
  try {
    return JSON.stringify(value ?? null, undefined, 2) ?? 'null';
  } catch {
    throw new Refusal(`expected ${what} as plain JSON`);
  }
}

export function workOf(options: unknown): Work {
  const signal = fieldsOf(options).signal ?? undefined;
  if (signal !== undefined && typeof fieldsOf(signal).addEventListener !== 'function')
    throw new Refusal('The option signal is not valid. Give an AbortSignal.');
  return { threads: LINGERING_THREADS, signal: signal as AbortSignal | undefined };
}

/** A name that looks like a flag is in quotes, and is passed over. */
const FLAG = /"(?:[^"\\]|\\.)*"|(?<![\w-])--([a-z][a-z-]*)(?: [A-Z]+\b)?/g;

/** `--break-ties SEED` as `breakTies`. */
export function withOptionNames(text: string): string {
  return text.replace(
    FLAG,
    (whole, flag?: string) => flag?.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) ?? whole,
  );
}

function reworded(error: unknown): never {
  const problem = (each: Problem): Problem => ({ ...each, message: withOptionNames(each.message) });
  if (error instanceof MarketError) throw new MarketError(error.problems.map(problem));
  throw error instanceof Refusal ? new Refusal(withOptionNames(error.message)) : error;
}

/** Runs one of the library's functions, so that its errors name options where the command line's name flags. */
export function forProgram<T>(call: () => T): T {
  try {
    const result = call();
    return result instanceof Promise ? (result.catch(reworded) as T) : result;
  } catch (error) {
    return reworded(error);
  }
}
