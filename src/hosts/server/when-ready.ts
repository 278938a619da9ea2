// Holds a request about a large file back until the file is read, and drops it if an edit has overtaken it.
import {
  type CancellationToken,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { delay, type OpenMarket } from './open-market';
import type { Workspace } from './workspace';

export interface InFile {
  readonly textDocument: TextDocumentIdentifier;
}

export type Handler<P, R> = (parameters: P, token: CancellationToken) => Promise<R | undefined>;

/** An error that editors do not show. They ask again if they still want the answer. */
export function outdated(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed.');
}

/** A small file is answered at once. A large one waits `pause` milliseconds first, to let typing go on. */
export function whenReady<P extends InFile, R>(
  workspace: Workspace,
  pause: number,
  answer: (open: OpenMarket, parameters: P) => R | undefined,
): Handler<P, R> {
  return async (parameters, token) => {
    const open = workspace.get(parameters.textDocument.uri);
    if (open?.isLarge) {
      const { version } = open.textDocument;
      await Promise.all([open.catchUp(), pause > 0 && delay(pause)]);
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
      if (open.textDocument.version !== version || open.closing.signal.aborted) throw outdated();
    }
    return open && answer(open, parameters);
  };
}
