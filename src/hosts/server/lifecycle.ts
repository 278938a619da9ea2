// Refuses what an editor sends before `initialize` or after `shutdown`, as the protocol asks.
import { type Connection, ErrorCodes, Message, type MessageStrategy, ResponseError } from 'vscode-languageserver';

/** A request that is out of place is turned into this one, so that it gets its answer. */
const REFUSED = 'matchwright/refused';

export class Lifecycle implements MessageStrategy {
  private stage: 'new' | 'serving' | 'shut down' = 'new';

  handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isRequest(message)) {
      const isInPlace = this.stage === (message.method === 'initialize' ? 'new' : 'serving');
      if (!isInPlace) return next({ ...message, method: REFUSED, params: { stage: this.stage } } as Message);
      if (message.method === 'initialize') this.stage = 'serving';
      if (message.method === 'shutdown') this.stage = 'shut down';
    } else if (Message.isNotification(message) && this.stage !== 'serving' && message.method !== 'exit') return;
    next(message);
  }

  answerOn(connection: Connection): void {
    connection.onRequest(REFUSED, ({ stage }: { stage: Lifecycle['stage'] }) =>
      stage === 'new'
        ? new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.')
        : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${stage}.`),
    );
  }
}
