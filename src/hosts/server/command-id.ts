// The ids and types of the server's commands, for both ends of the connection.
import type { HANDLERS } from './commands';

export type CommandName = keyof typeof HANDLERS;
/** What a command takes after the document's URI. */
export type CommandArgument<Name extends CommandName> = Parameters<(typeof HANDLERS)[Name]>[1];
export type CommandResult<Name extends CommandName> = Awaited<ReturnType<(typeof HANDLERS)[Name]>>;

const PREFIX = 'matchwright.';

export function commandId(name: CommandName): string {
  return PREFIX + name;
}

export function commandName(id: string): CommandName {
  return id.slice(PREFIX.length) as CommandName;
}
