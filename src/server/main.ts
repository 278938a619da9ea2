import { createConnection, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { version } from '../../package.json';
import { COMMAND_HANDLERS } from './commands';
import { optionsOf } from './commands/context';
import { servePanel } from './scene';
import { serveCommands } from './serve-commands';
import { FEATURES, serveFeatures } from './serve-features';
import { Workspace } from './workspace';

const connection = createConnection();
const workspace = new Workspace(connection);

connection.onInitialize(({ capabilities, initializationOptions }) => {
  workspace.hasPanel = optionsOf(initializationOptions).hasPanel === true;
  workspace.clientCapabilities = capabilities;
  return {
    serverInfo: { name: 'matchwright', version },
    capabilities: {
      ...FEATURES,
      textDocumentSync: TextDocumentSyncKind.Incremental,
      executeCommandProvider: { commands: [...COMMAND_HANDLERS.keys()], workDoneProgress: true },
    },
  };
});
serveFeatures(connection, workspace);
serveCommands(connection, workspace);
servePanel(connection, workspace);
connection.listen();
