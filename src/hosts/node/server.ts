// The entry point of the language server in Node.
import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../server/serve';
import { NODE_THREADS } from './threads';
import { writeFiles } from './write-files';

serve((options) => createConnection(options), { threads: NODE_THREADS, writeFiles });
