// What a command of the server is given, and how it gets at its market.
import type { Connection } from 'vscode-languageserver';
import type { LoadedMarket } from '../../input/loaded-market';
import type { Judgement } from '../../market/stability';
import type { Operation } from '../../operations/operation';
import { fieldsOf, readOptions } from '../../operations/parameters';
import { Refusal } from '../../operations/refusal';
import type { Platform, Work } from '../../tasks/work';
import { count } from '../../wording/english';
import type { Client } from '../client';
import type { OpenMarket, View } from '../open-market';

export interface CommandContext {
  readonly connection: Connection;
  readonly client: Client;
  readonly platform: Platform;
  readonly open: OpenMarket;
  readonly work: Required<Work>;
  /** Shows a message to the user. */
  readonly tell: (message: string) => void;
}

/** `given` follows the document's URI. Its type binds our own client; any other may send anything. */
export type CommandHandler<Given = undefined, Result = unknown> = (
  context: CommandContext,
  given?: Given,
) => Promise<Result>;

/** The current view, provided that its market has no errors. */
export async function soundView({ open, work }: CommandContext): Promise<View> {
  const view = await open.viewOnRequest(work);
  if (view.marketErrorCount === 0) return view;
  throw new Refusal(`Fix the market's ${count(view.marketErrorCount, 'error')} first.`);
}

export async function shownView(context: CommandContext): Promise<View & { readonly judgement: Judgement }> {
  const view = await soundView(context);
  const { shown } = view;
  if (!shown.judgement) throw new Refusal(`${shown.label} is ${shown.obstacle}.`);
  return { ...view, judgement: shown.judgement };
}

/** Performs an operation on the open file's market. */
export async function perform<Options, Outcome>(
  context: CommandContext,
  operation: Operation<Options, Outcome>,
  given: Partial<Options> | undefined,
): Promise<Outcome> {
  const fields = fieldsOf(given);
  // As in the setting, 0 is no limit.
  const timeLimit = typeof fields.timeLimit === 'number' && fields.timeLimit > 0 ? fields.timeLimit : undefined;
  const options = readOptions(operation.parameters, { ...fields, timeLimit });
  const { market, blocks, textDocument } = await soundView(context);
  const matchings = blocks.filter((block) => block !== undefined);
  const loaded: LoadedMarket = { market, matchings, locate: () => ({ file: textDocument.uri }) };
  return operation.perform(loaded, options, context.work);
}
