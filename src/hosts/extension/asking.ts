// What a question of the palette is given, and what it answers.
import type * as vscode from 'vscode';
import type { Standing } from '../../app/protocol/match-day';
import type { CommandArgument, CommandName } from '../server/command-id';
import type { FileMemory } from './file-memory';

export interface Asking {
  readonly document: vscode.TextDocument;
  readonly memory: FileMemory;
  /** What a button has already said. */
  readonly given?: unknown;
  /** Nothing while the market has errors, of which the user is then told. */
  readonly standing: () => Promise<Standing | undefined>;
  /** Runs another command on the file. */
  readonly run: (command: CommandName) => Promise<unknown>;
}

/** Supplies a command's argument, asking the user if need be; `undefined` if they back out. */
export type Question<Name extends CommandName> = (asking: Asking) => Promise<CommandArgument<Name>>;
