import { type Command, InvalidArgumentError, Option } from 'commander';
import { MAX_SEED } from '../algorithms/random';
import { figure } from '../wording/english';

/** A command whose arguments are a market's files. */
export function marketCommand(program: Command, name: string, summary: string): Command {
  return program.command(name).summary(summary).argument('<market...>', 'a .match file');
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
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
