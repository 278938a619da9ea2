import type { Connection } from 'vscode-languageserver';
import type { Judgement } from '../../market/stability';
import { count } from '../../wording/english';
import type { OpenMarket, View } from '../open-market';
import type { Work } from '../work';

export interface CommandContext {
  readonly connection: Connection;
  readonly open: OpenMarket;
  readonly work: Work;
  /** Shows a message to the user. */
  readonly tell: (message: string) => void;
}

/** `parameters` are the command's arguments after the document's URI. */
export type CommandHandler = (context: CommandContext, ...parameters: unknown[]) => Promise<unknown>;

/** A command that cannot be carried out; the message is shown to the user. */
export class CommandRefusal extends Error {}

/** The current view, provided that its market has no errors. */
export async function soundView({ open, work }: CommandContext): Promise<View> {
  const view = await open.viewOnRequest(work);
  if (view.marketErrorCount === 0) return view;
  throw new CommandRefusal(`Fix the market's ${count(view.marketErrorCount, 'error')} first.`);
}

export async function shownView(context: CommandContext): Promise<View & { readonly judgement: Judgement }> {
  const view = await soundView(context);
  const { shown } = view;
  if (!shown.judgement) throw new CommandRefusal(`${shown.label} is ${shown.obstacle}.`);
  return { ...view, judgement: shown.judgement };
}

/** A command's options, which any client may have sent in any shape. */
export function optionsOf(given: unknown): Readonly<Record<string, unknown>> {
  return typeof given === 'object' && given !== null ? (given as Record<string, unknown>) : {};
}

export function timeLimitOf(given: unknown): number | undefined {
  const { timeLimit } = optionsOf(given);
  return typeof timeLimit === 'number' && timeLimit > 0 ? timeLimit : undefined;
}
