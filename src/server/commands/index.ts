import { Commands } from '../../protocol/commands';
import type { CommandHandler } from './context';
import { clear, insertMatching, run, showMatching, showTrace } from './showing';

const handlers: Record<(typeof Commands)[keyof typeof Commands], CommandHandler> = {
  [Commands.run]: run,
  [Commands.showMatching]: showMatching,
  [Commands.clear]: clear,
  [Commands.insertMatching]: insertMatching,
  [Commands.showTrace]: showTrace,
};

export const COMMAND_HANDLERS: ReadonlyMap<string, CommandHandler> = new Map(Object.entries(handlers));
