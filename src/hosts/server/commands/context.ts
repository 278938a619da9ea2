// What a command of the server is given, and how it gets at its market.
import type { Connection } from 'vscode-languageserver';
import { withAddedRules } from '../../../app/operations/added-rules';
import type { Operation } from '../../../app/operations/operation';
import { fieldsOf, readOptions } from '../../../app/operations/parameters';
import type { ReadingOptions } from '../../../app/operations/reading';
import { Refusal } from '../../../app/operations/refusal';
import type { NextStep } from '../../../app/protocol/match-day';
import type { Platform, Work } from '../../../app/tasks/work';
import type { LoadedMarket } from '../../../model/input/loaded-market';
import { withLottery } from '../../../model/lottery/with-lottery';
import { isEmpty } from '../../../model/market/market';
import type { Judgement } from '../../../model/market/stability';
import { count } from '../../../model/words/english';
import type { Client } from '../client';
import type { OpenMarket, View } from '../open-market';

export interface CommandContext {
  readonly connection: Connection;
  readonly client: Client;
  readonly platform: Platform;
  readonly open: OpenMarket;
  readonly work: Required<Work>;
  /** What the command's options say of the definition, added rules and a lottery. */
  readonly reading: ReadingOptions;
  /** Shows a message to the user and, in our own extension, buttons under it. */
  readonly tell: (message: string, steps?: readonly NextStep[]) => void;
}

/** `given` follows the document's URI. Its type binds our own client; any other may send anything. */
export type CommandHandler<Given = undefined, Result = unknown> = (
  context: CommandContext,
  given?: Given,
) => Promise<Result>;

async function viewWithoutErrors({ open, work, reading }: CommandContext): Promise<View> {
  const view = await open.viewOnRequest(work);
  if (view.marketErrorCount === 0) return open.under(view, reading.stability);
  throw new Refusal(`Fix the market's ${count(view.marketErrorCount, 'error')} first.`);
}

/** Then its result is of another market than the file's, and is not shown on the text. */
export function addsRules({ reading }: CommandContext): boolean {
  return (reading.lastResort ?? reading.fix) !== undefined;
}

/** The current view, provided that its market has no errors. It is of the text, so of no lottery. */
export async function soundView(context: CommandContext): Promise<View> {
  if (addsRules(context))
    throw new Refusal('This command is about the file as it is written. Write the * or the fixed places into it.');
  if (context.reading.breakTies === undefined) return viewWithoutErrors(context);
  throw new Refusal(
    'This command is about the file as it is written. Break Ties by Lottery gives a strict copy of it.',
  );
}

/** The open file's market, with the rules and after the lottery that the command asks for. */
export async function soundMarket(context: CommandContext): Promise<LoadedMarket> {
  const { market, blocks, textDocument } = await viewWithoutErrors(context);
  const matchings = blocks.filter((block) => block !== undefined);
  const loaded = await withAddedRules(
    { market, matchings, locate: () => ({ file: textDocument.uri }) },
    context.reading,
  );
  const { breakTies } = context.reading;
  return breakTies === undefined ? loaded : withLottery(loaded, breakTies);
}

export type ShownView = View & { readonly judgement: Judgement };

export async function shownView(context: CommandContext): Promise<ShownView> {
  const view = await soundView(context);
  const { shown } = view;
  if (isEmpty(view.market)) throw new Refusal('This market is empty. Declare a job and a single first.');
  if (!shown.judgement) throw new Refusal(`${shown.label} is ${shown.obstacle}.`);
  return { ...view, judgement: shown.judgement };
}

/** As in the setting, 0 is no limit. */
export function withTimeLimit(given: unknown): object {
  const { timeLimit, ...others } = fieldsOf(given);
  return typeof timeLimit === 'number' && timeLimit > 0 ? { ...others, timeLimit } : others;
}

/** Performs an operation on the open file's market. The `notes` tell of a lottery. */
export async function perform<Options, Outcome>(
  context: CommandContext,
  operation: Operation<Options, Outcome>,
  given: unknown,
): Promise<{ outcome: Outcome; options: Options; notes: readonly string[] }> {
  const options = readOptions(operation.parameters, withTimeLimit(given));
  const loaded = await soundMarket(context);
  const outcome = await operation.perform(loaded, options, { ...context.work, endsByItself: true });
  return { outcome, options, notes: loaded.notes ?? [] };
}
