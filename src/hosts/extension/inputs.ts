// Asks for numbers, and other short answers.
import * as vscode from 'vscode';
import { Refusal } from '../../app/operations/refusal';
import { MAX_SEED } from '../../model/lottery/random';
import { figure } from '../../model/words/english';

interface NumberQuestion extends vscode.InputBoxOptions {
  readonly least: number;
  readonly most: number;
  readonly several?: boolean;
}

/** Whole numbers, ascending; `undefined` if the user backs out. */
export async function askNumbers({ least, most, several, ...options }: NumberQuestion): Promise<number[] | undefined> {
  const wordsOf = (text: string): string[] => (several ? text.split(',') : [text]).map((word) => word.trim());
  const isValid = (word: string): boolean => /^\d+$/.test(word) && Number(word) >= least && Number(word) <= most;
  const advice = `Give ${several ? 'whole numbers, with commas between them,' : 'a whole number'} from ${figure(least)} to ${figure(most)}.`;
  const text = await vscode.window.showInputBox({
    ...options,
    ignoreFocusOut: true,
    validateInput: (typed) => (wordsOf(typed).every(isValid) ? undefined : advice),
  });
  return text === undefined ? undefined : [...new Set(wordsOf(text).map(Number))].sort((one, other) => one - other);
}

/** Asks for a text that `parse` takes; `undefined` if the user backs out. */
export async function askParsed<T>(
  options: vscode.InputBoxOptions,
  parse: (text: string) => T,
): Promise<T | undefined> {
  const validateInput = (typed: string): string | undefined => {
    try {
      return void parse(typed);
    } catch (error) {
      if (error instanceof Refusal) return error.sentence;
      throw error;
    }
  };
  const text = await vscode.window.showInputBox({ ...options, ignoreFocusOut: true, validateInput });
  return text === undefined ? undefined : parse(text);
}

export async function askSeed(title: string, prompt: string): Promise<number | undefined> {
  return (
    await askNumbers({ title, prompt, value: String(Math.floor(1_000_000 * Math.random())), least: 0, most: MAX_SEED })
  )?.[0];
}
