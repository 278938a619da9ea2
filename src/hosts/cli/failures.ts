// Gives each way of failing its message and exit status.
import { CommanderError } from 'commander';
import { Refusal } from '../../app/operations/refusal';
import { AbsentPeople } from '../../import/apply/absent';
import { MarketError } from '../../model/input/problems';
import { printable, spell } from '../../model/words/names';
import { fileRefusal } from '../node/file-errors';
import { Exit, STANDARD_OUTPUT, tell } from './output';
import { shellWord } from './shell-word';

/** The user has left a question with Ctrl+C or Ctrl+D. */
export class Interruption extends Error {}

export function reportFailure(error: unknown): void {
  if (error instanceof Interruption) {
    process.exitCode = Exit.interrupted;
    return tell('Cancelled. Nothing was written.');
  }
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? Exit.yes : Exit.badInput;
  if (error instanceof CommanderError) return;
  if (error instanceof AbsentPeople)
    return tell(`${error.message}\n${withdrawalOffer(error.absent.map(({ name }) => name))}`);
  if (error instanceof MarketError) return tell(error.message);
  if (error instanceof Refusal) return tell(`error: ${error.message}`);
  if (String(error).includes('Invalid string length'))
    return tell('error: the result is too large to write; try a lower --limit');
  tell(
    `Matchwright failed, through no fault of the input:\n${(error instanceof Error && error.stack) || String(error)}`,
  );
  process.exitCode = Exit.internalError;
}

function withdrawalOffer(names: readonly string[]): string {
  const flags = names.map((name) => `--withdraw ${shellWord(printable(name))}`).join(' ');
  const who = names.length === 1 ? `${spell(names[0])} has` : 'these people have';
  return `If ${who} withdrawn, take them off the jobs' lists by adding: ${flags}`;
}

export function watchForFailures(): void {
  // `matchwright solve … | head` closes the pipe early, which changes nothing about the answer.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    reportFailure(fileRefusal(STANDARD_OUTPUT, error, 'unwritable-file'));
    process.exit();
  });
  process.stderr.on('error', () => undefined);
  // Node's own status for this is 1, which here means a definite no.
  process.on('uncaughtException', (error) => {
    reportFailure(error);
    process.exit();
  });
}
