// The language server, on any connection and platform.
import { type Connection, type ConnectionOptions, TextDocumentSyncKind } from 'vscode-languageserver';
import { version } from '../../../package.json';
import { fieldsOf } from '../../app/operations/parameters';
import type { Platform } from '../../app/tasks/work';
import { clientOf } from './client';
import { Lifecycle } from './lifecycle';
import { servePanel } from './scene';
import { COMMAND_HANDLERS, serveCommands } from './serve-commands';
import { featuresFor, serveFeatures } from './serve-features';
import { Settings } from './settings';
import { serveStanding } from './standing';
import { Workspace } from './workspace';

export function serve(connect: (options: ConnectionOptions) => Connection, platform: Platform): void {
  const lifecycle = new Lifecycle();
  const connection = connect({ messageStrategy: lifecycle });
  lifecycle.answerOn(connection);
  const workspace = new Workspace(connection);
  const settings = new Settings(connection, workspace);
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    settings.initial = fieldsOf(initializationOptions).stability;
    workspace.client = clientOf(capabilities, fieldsOf(initializationOptions).hasPanel === true);
    return {
      serverInfo: { name: 'matchwright', version },
      capabilities: {
        ...featuresFor(workspace.client),
        textDocumentSync: TextDocumentSyncKind.Incremental,
        executeCommandProvider: { commands: [...COMMAND_HANDLERS.keys()], workDoneProgress: true },
      },
    };
  });
  serveFeatures(connection, workspace);
  serveCommands(connection, workspace, platform);
  servePanel(connection, workspace);
  serveStanding(connection, workspace);
  connection.listen();
}
