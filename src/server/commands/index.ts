import { Commands } from '../../protocol/commands';
import type { CommandHandler } from './context';
import { exportMatching, exportReport } from './exporting';
import { clear, insertMatching, openPanel, run, showMatching, showTrace } from './showing';
import { nextClass, solve, stepStable } from './solving';
import { analyze, compare, listSemiStable, manipulate, outcomes, runAlgorithm } from './studying';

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
  [Commands.exportReport]: exportReport,
  [Commands.openPanel]: openPanel,
  [Commands.nextClass]: nextClass,
  [Commands.analyze]: analyze,
  [Commands.compare]: compare,
  [Commands.outcomes]: outcomes,
  [Commands.listSemiStable]: listSemiStable,
  [Commands.runAlgorithm]: runAlgorithm,
  [Commands.manipulate]: manipulate,

  [Commands.exportMatching]: exportMatching,
};

export const COMMAND_HANDLERS: ReadonlyMap<string, CommandHandler> = new Map(Object.entries(handlers));
