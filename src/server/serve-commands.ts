import {
  type Connection,
  ErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { MarketError } from '../input/problems';
import { notificationText } from '../protocol/notification-text';
import { COMMAND_HANDLERS } from './commands';
import { CommandRefusal } from './commands/context';
import { withProgress } from './work';
import type { Workspace } from './workspace';

export function serveCommands(connection: Connection, workspace: Workspace): void {
  const show = (type: MessageType, message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type, message: notificationText(message) });
  const tell = (message: string): void => show(MessageType.Info, message);

  connection.onExecuteCommand((request, cancellation, reporter) => {
    const handler = COMMAND_HANDLERS.get(request.command);
    if (!handler) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${request.command}.`);
    const [uri, ...parameters] = (request.arguments ?? []) as unknown[];
    const open = typeof uri === 'string' ? workspace.get(uri) : undefined;
    if (!open)
      throw new ResponseError(ErrorCodes.InvalidParams, "Give an open .match file's URI as the first argument.");
    // The library takes the token off the request, and hands over a reporter that does nothing if there was none.
    const clientReporter = '_token' in reporter ? reporter : undefined;
    return withProgress(connection, cancellation, clientReporter, async (work) => {
      try {
        return await handler({ connection, open, work, tell }, ...parameters);
      } catch (error) {
        if (error instanceof CommandRefusal || error instanceof MarketError) show(MessageType.Warning, error.message);
        else if (!work.signal.aborted) throw error;
        return undefined;
      } finally {
        workspace.refresh(open.textDocument.uri);
      }
    });
  });
}
