// The command that starts the language server.
import { createRequire } from 'node:module';
import type { Command } from 'commander';

export function addLsp(program: Command): void {
  program
    .command('lsp')
    .summary('start the language server')
    .description('Start the language server, for any editor that speaks the Language Server Protocol.')
    .requiredOption('--stdio', 'talk over standard input and output')
    .option('--clientProcessId <id>', 'stop when this process does')
    // The server is the extension's own bundle, and reads both options from the arguments.
    .action(() => void createRequire(__filename)('./server.js'));
}
