// The entry point of the web extension's workers. One that is lent threads is the language server; any other does a task.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import './worker';
import { serve } from '../server/serve';
import { threadsThrough, type LoanSetup } from './threads';

addEventListener('message', ({ data: { threadsPort } }: MessageEvent<Partial<LoanSetup>>) => {
  if (!threadsPort) return;
  const port = self as unknown as Worker;
  const [reader, writer] = [new BrowserMessageReader(port), new BrowserMessageWriter(port)];
  serve((options) => createConnection(reader, writer, options), { threads: threadsThrough({ threadsPort }) });
});
