import { Commands } from '../../protocol/commands';
import type { CommandHandler } from './context';
import { exportMatching } from './exporting';
import { clear, insertMatching, run, showMatching, showTrace } from './showing';
import { solve, stepStable } from './solving';

const handlers: Record<(typeof Commands)[keyof typeof Commands], CommandHandler> = {
  [Commands.run]: run,
  [Commands.showMatching]: showMatching,
  [Commands.clear]: clear,
  [Commands.insertMatching]: insertMatching,
  [Commands.solve]: solve,
  [Commands.optimize]: solve,
  [Commands.nextStable]: stepStable(1),
  [Commands.previousStable]: stepStable(-1),
  [Commands.showTrace]: showTrace,
  [Commands.exportMatching]: exportMatching,
};

export const COMMAND_HANDLERS: ReadonlyMap<string, CommandHandler> = new Map(Object.entries(handlers));
