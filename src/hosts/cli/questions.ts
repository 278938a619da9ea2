// Asks a person at a terminal about a doubt.
import type { Parameter } from '../../app/operations/parameters';
import { IMPORTING } from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import { AnswerIds, type Decision } from '../../import/decision';
import { printable } from '../../model/words/names';
import { Interruption } from './failures';
import { tell, wrapped } from './output';
import { choiceLabel, reasonOf } from './reading-lines';
import { hideStatus } from './status-line';

/** Questions go to standard error, so the market may be redirected. */
export function canAsk(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY) && !process.stdin.readableEnded;
}

/** `place` says which table it is about. */
export async function ask(doubt: Decision, place: string): Promise<string> {
  const { id, question, choices, chosen } = doubt;
  const { input, select } = await import('./prompts');
  hideStatus();
  const message = printable(question);
  const ended = new AbortController();
  const context = { output: process.stderr, signal: ended.signal };
  // After Ctrl+D the prompt would wait for ever, and Node would exit as if all were well.
  const end = (): void => ended.abort();
  process.once('beforeExit', end);
  const description = wrapped(`${place}: ${reasonOf(doubt)}`);
  try {
    if (id === AnswerIds.positions) {
      tell(description);
      const validate = (text: string): string | true => objectionTo(IMPORTING.positions, text.trim()) ?? true;
      return String(
        IMPORTING.positions.fromText((await input({ message, default: chosen, validate }, context)).trim()),
      );
    }
    const guessFirst = [...choices].sort((one, other) => Number(other.value === chosen) - Number(one.value === chosen));
    const named = guessFirst.map(({ value, label, example }) => ({
      value,
      description,
      short: printable(label),
      name: choiceLabel(label, value === chosen) + (example ? `\n    ${printable(example)}` : ''),
    }));
    return await select({ message, choices: named, pageSize: 10 }, context);
  } catch (error) {
    throw error instanceof Error && /^(Exit|Abort)PromptError$/.test(error.name) ? new Interruption() : error;
  } finally {
    process.off('beforeExit', end);
    tell('');
  }
}

function objectionTo(parameter: Parameter<unknown>, text: string): string | undefined {
  try {
    parameter.fromText(text);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
