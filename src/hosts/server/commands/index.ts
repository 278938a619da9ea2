// The server's commands. Each takes a document's URI first. They are public: add, but never rename.
import { analyze } from '../../../app/operations/analyze';
import { compare } from '../../../app/operations/compare';
import { enumerate } from '../../../app/operations/enumerate';
import { outcomes } from '../../../app/operations/outcomes';
import { easeRules } from './easing';
import { applyFix, insertMatching } from './editing';
import { exportLetters, exportMatching, exportReport } from './exporting';
import { copyFigure, exportFigure } from './figures';
import { keep } from './keeping';
import { acceptRepair } from './repairing';
import { clear, openPanel, run, showMatching, showTrace } from './showing';
import { closest, ruleOut, setGoalsSideBySide, solve } from './solving';
import { nextClass, stepStable } from './stepping';
import { breakTies, manipulate, runAlgorithm, shrink, textCommand } from './studying';
import { withdraw } from './withdrawing';

export const HANDLERS = {
  run,
  showMatching,
  clear,
  insertMatching,
  applyFix,
  solve,
  optimize: solve,
  ruleOut,
  acceptRepair,
  easeRules,
  compareGoals: setGoalsSideBySide,
  keep,
  withdraw,
  closest,
  nextStable: stepStable(1),
  previousStable: stepStable(-1),
  nextClass,
  showTrace,
  openPanel,
  exportMatching,
  exportReport,
  exportLetters,
  exportFigure,
  copyFigure,
  shrink,
  analyze: textCommand('Analysis', analyze),
  compare: textCommand('Comparison', compare),
  outcomes: textCommand('Outcomes', outcomes),
  listSemiStable: textCommand('Classes', enumerate, { semiStable: true }),
  runAlgorithm,
  manipulate,
  breakTies,
};
