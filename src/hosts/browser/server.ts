// The entry point of the web extension's workers. One that is given the parts of a worker is the language server; any other does a task.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import './worker';
import { serve } from '../server/serve';
import { browserThreads, type WorkerParts, Workers } from './threads';

addEventListener('message', ({ data: { parts } }: MessageEvent<{ parts?: WorkerParts }>) => {
  if (!parts) return;
  const port = self as unknown as Worker;
  const connection = createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port));
  serve(connection, { threads: browserThreads(new Workers(parts)) });
});
