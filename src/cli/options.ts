import { InvalidArgumentError, Option } from 'commander';
import { MAX_SEED } from '../algorithms/random';
import { DEFAULT_LIMIT } from '../tasks/find-stable';
import { figure } from '../wording/english';

export interface JsonOptions {
  readonly json?: true;
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (typed) => {
    const text = typed.replace(/,(?=\d{3}\b)/g, '');
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${figure(least)} to ${figure(most)}.`);
  };
}

export function seedOption(description: string): Option {
  return new Option('--seed <number>', description).argParser(wholeNumber(0, MAX_SEED));
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  matchwright ${line}`).join('\n')}`;
}

export function limitOption(description: string): Option {
  return new Option('--limit <count>', description).argParser(wholeNumber(1, 1_000_000));
}

export function listingLimitOption(): Option {
  return limitOption(`stop after this many (default: at most ${DEFAULT_LIMIT}, with exit status 3)`);
}

export function listOf<T>(parse: (text: string) => T): (text: string) => T[] {
  return (text) => [...new Set(text.split(',').map((each) => parse(each.trim())))];
}

export function timeLimitOption(fallback?: number, description = 'stop searching after this long'): Option {
  return new Option('--time-limit <seconds>', description + (fallback ? ` (default: ${fallback})` : '')).argParser(
    (text) => {
      if (/^\d*\.?\d+$/.test(text)) return Number(text);
      throw new InvalidArgumentError('Give a number of seconds, like 30 or 0.5.');
    },
  );
}

export function matchingOption(description: string): Option {
  return new Option('--matching <name|file>', description);
}
