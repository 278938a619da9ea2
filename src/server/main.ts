import { createConnection, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { version } from '../../package.json';
import { COMMAND_HANDLERS } from './commands';
import { serveCommands } from './serve-commands';
import { FEATURES, serveFeatures } from './serve-features';
import { Workspace } from './workspace';

const connection = createConnection();
const workspace = new Workspace(connection);

connection.onInitialize(({ capabilities }) => {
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
connection.listen();
