// Answers `workspace/executeCommand`, with progress, cancelling and messages.
import {
  type Connection,
  ErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { readOptions } from '../../app/operations/parameters';
import { READING } from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import { LotteryNeeded } from '../../app/operations/strict-lists';
import type { LotteryOffer } from '../../app/protocol/lottery';
import { MatchDayMethods, type NextStep, type Offer } from '../../app/protocol/match-day';
import { notificationText } from '../../app/protocol/notification-text';
import { withAnySignal } from '../../app/tasks/any-signal';
import type { Platform } from '../../app/tasks/work';
import { MarketError } from '../../model/input/problems';
import { capitalized } from '../../model/words/english';
import { commandId, type CommandName } from './command-id';
import type { CommandHandler } from './commands/context';
import { HANDLERS } from './commands/index';
import { withProgress } from './progress';
import type { Workspace } from './workspace';

const LOTTERY_ADVICE = 'For a lottery, give { breakTies: SEED } to this command, or to matchwright.breakTies.';

export const COMMAND_HANDLERS: ReadonlyMap<string, CommandHandler<never>> = new Map(
  Object.entries(HANDLERS).map(([name, handler]) => [commandId(name as CommandName), handler]),
);

/** These change the text. One that is sent again while it runs, as by a double click, shares the first one's answer. */
const EDITING = new Set((['keep', 'acceptRepair', 'withdraw', 'insertMatching', 'applyFix'] as const).map(commandId));

export function serveCommands(connection: Connection, workspace: Workspace, platform: Platform): void {
  const running = new Map<string, Promise<unknown>>();
  connection.onExecuteCommand((request, cancellation, reporter) => {
    const handler = COMMAND_HANDLERS.get(request.command);
    if (!handler) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${request.command}.`);
    const [uri, given] = (request.arguments ?? []) as [unknown, never];
    const open = typeof uri === 'string' ? workspace.get(uri) : undefined;
    if (!open)
      throw new ResponseError(ErrorCodes.InvalidParams, "Give an open .match file's URI as the first argument.");
    const show = (type: MessageType, message: string): void => {
      if (open.closing.signal.aborted) return;
      void connection.sendNotification(ShowMessageNotification.type, { type, message: notificationText(message) });
    };
    const tell = (message: string, steps: readonly NextStep[] = []): void => {
      if (steps.length === 0 || !workspace.client.isOurs || open.closing.signal.aborted)
        return show(MessageType.Info, message);
      const offer: Offer = { uri: open.textDocument.uri, message: notificationText(message), steps };
      void connection.sendNotification(MatchDayMethods.offer, offer);
    };
    // The library takes the token off the request, and hands over a reporter that does nothing if there was none.
    const clientReporter = '_token' in reporter ? reporter : undefined;
    const key = JSON.stringify([request.command, uri, given]);
    if (running.has(key)) return running.get(key);
    const answer = withProgress(connection, cancellation, clientReporter, (progress) =>
      withAnySignal([progress.signal, open.closing.signal], async (signal) => {
        const work = { threads: platform.threads, signal, report: progress.report };
        try {
          await open.recalled;
          const reading = readOptions(READING, given);
          return await handler({ connection, client: workspace.client, platform, open, work, reading, tell }, given);
        } catch (error) {
          if (error instanceof LotteryNeeded) {
            const reason = `${capitalized(error.reason)}.`;
            if (workspace.client.isOurs) return { needsLottery: reason } satisfies LotteryOffer;
            show(MessageType.Warning, `${reason} ${LOTTERY_ADVICE}`);
          } else if (error instanceof MarketError) show(MessageType.Warning, error.message);
          else if (error instanceof Refusal) show(MessageType.Warning, error.sentence);
          else if (!signal.aborted) throw error;
          return undefined;
        } finally {
          workspace.refresh(open.textDocument.uri);
        }
      }),
    ).finally(() => running.delete(key));
    if (EDITING.has(request.command)) running.set(key, answer);
    return answer;
  });
}
